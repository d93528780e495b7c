#pragma once

#include <optional>
#include <string>

#include "harness/execution/running/runner.hpp"
#include "harness/grading/engine/patience.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/grading/engine/rebuilds.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// How a case failed, as far as that is seen at no cost. Failures that differ in it likely have
/// different causes.
struct Symptom {
  Verdict verdict = Verdict::wrong_answer;
  bool is_illegal = false;  ///< the answer breaks a rule, or cannot be read
  bool is_rounded = false;  ///< it is right, but for too few digits
  std::string crash;        ///< the kind, and the line where that is known

  bool operator==(const Symptom&) const = default;
};

/// A case that the submission failed.
struct Failure {
  Verdict verdict = Verdict::wrong_answer;
  Case failed;
  double cpu_seconds = 0;  ///< the limit that it ran under
  Run run;
  std::string reason;  ///< empty for a crash, whose cause takes work to find
  Symptom symptom;
  bool is_cut_short = false;  ///< it was stopped before its limit
};

/// Puts single cases of one problem to one built submission.
class Examiner {
 public:
  Examiner(const Problem& problem, Sources sources, Executable executable);

  const Problem& problem() const { return problem_; }
  const Sources& sources() const { return sources_; }
  Runner& runner() { return runner_; }
  Patience& patience() { return patience_; }
  Rebuilds& rebuilds() { return rebuilds_; }
  /// For another build of the same sources.
  Runner runner_like_own(const Executable& executable) const;

  /// How large a case is, for `Patience`.
  double extent_of(const Case& one) const;
  double largest_extent(const Cases& cases) const;
  double deciding_limit(const Case& one, double largest_extent, double cpu_seconds) const {
    return patience_.deciding_limit(extent_of(one), largest_extent, cpu_seconds);
  }
  /// For experiments with cases like the one that failed.
  double trial_limit(const Failure& failure) const;

  /// Takes the run over if it is a failure.
  std::optional<Failure> judge(const Case& one, Run& run, double cpu_seconds) const;
  /// The same for a run that counts for a group, and was given `allowed` of its `cpu_seconds`.
  std::optional<Failure> decide(const Case& one, Run& run, double allowed, double cpu_seconds);

  /// The text of an answer that has reals. Empty for any other.
  std::string reals_as_printed(const Run& run) const;
  bool is_rounded(const Case& one, const Run& run) const;

  /// In a fresh process.
  std::optional<Failure> try_alone(const Case& one, double cpu_seconds);
  /// Nothing if the case failed only because of those before it in its process. Each later case
  /// then gets a process of its own.
  std::optional<Failure> confirm(Failure failure, bool ran_first);

  /// Throws ProblemFault if a program's answer was called wrong and no printed answer could be
  /// right.
  void require_printable_answer(const Failure& failure) const;

  /// Some case failed after others in its process, and passed alone.
  bool keeps_state() const { return keeps_state_; }

 private:
  const Problem& problem_;
  Sources sources_;
  Runner runner_;
  Patience patience_;
  Rebuilds rebuilds_;
  bool keeps_state_ = false;
};

}  // namespace algograde
