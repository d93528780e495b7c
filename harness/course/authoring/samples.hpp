#pragma once

#include "harness/execution/languages/build.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// A submission that comes with a problem, and what grading it must give.
struct Sample {
  Sources sources;
  std::vector<Verdict> verdicts;     ///< any of these
  Words diagnoses;                   ///< all of these, and no other
  std::optional<std::int64_t> rows;  ///< the size that its counterexample must shrink to
  std::vector<std::string> passes;   ///< groups
  std::string too_slow_in;           ///< a group that must give too_slow or timeout

  std::optional<double> score;
  std::optional<std::int64_t> line;  ///< that its ban, its leak or its crash must name
  bool lists_all = false;            ///< `diagnoses` also has those that the first release lacked

  const std::string& name() const { return sources.primary.name; }
  bool is_right() const { return verdicts == std::vector{Verdict::pass}; }
};

/// Those that samples/expected.yaml beside the spec lists. Where there is none, a package's
/// accepted submissions stand in, or else the reference and the wrong methods. Throws InputError.
std::vector<Sample> samples_of(const Spec& spec);

Words diagnosis_ids(const ProblemResult& result);

/// Each way in which the result is not what the sample expects.
std::vector<std::string> surprises(const Sample& sample, const Spec& spec,
                                   const ProblemResult& result);

}  // namespace algograde
