#pragma once

#include <optional>
#include <string>

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

struct GroupOutcome {
  std::size_t cases = 0;
  bool passed_any = false;
  /// Cases were left out, because each is very slow to start.
  bool is_thinned = false;
  std::optional<Failure> failure;
  /// A failure of the group as a whole.
  std::optional<Verdict> verdict;
  std::string reason;
  std::optional<Growth> growth;
};

/// One way to decide a group. The caller explains its failure and gives its points.
class GroupRunner {
 public:
  virtual ~GroupRunner() = default;
  virtual GroupOutcome run(Examiner& examiner, const GroupSpec& group,
                           const Cases& cases) const = 0;
};

/// Runs the cases in order, and stops at the first that also fails alone.
const GroupRunner& case_runner();
/// Runs each shape at rising sizes, judging the answers and then the work.
const GroupRunner& growth_runner();

inline const GroupRunner& runner_for(const GroupSpec& group) {
  return group.growth ? growth_runner() : case_runner();
}

}  // namespace algograde
