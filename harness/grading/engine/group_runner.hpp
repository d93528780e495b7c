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
  /// What the group earns all the same, if it gives part marks.
  double share_despite_failure = 0;
  /// Cases of which the last failed after the others in one process, and passed alone.
  Cases spoiled;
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

/// Runs the cases in order, and stops at the first that also fails alone. With part marks, each
/// part of the group is run in that way.
const GroupRunner& case_runner();
/// Runs each shape at rising sizes, judging the answers and then the work.
const GroupRunner& growth_runner();

inline const GroupRunner& runner_for(const GroupSpec& group) {
  return group.growth ? growth_runner() : case_runner();
}

}  // namespace algograde
