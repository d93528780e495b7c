#include "harness/grading/engine/groups.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "harness/grading/engine/counterexample.hpp"
#include "harness/grading/engine/diagnosis.hpp"
#include "harness/grading/engine/group_runner.hpp"
#include "harness/grading/engine/shrinking.hpp"

namespace algograde {
namespace {

class Grading {
 public:
  Grading(Examiner& examiner, const GradeOptions& options, ProblemResult& result)
      : examiner_(examiner), options_(options), result_(result) {}

  GroupFindings run_all() {
    const std::vector<GroupSpec>& groups = examiner_.problem().spec().groups;
    // Public groups go first, so that nothing the submission has seen of the others can show in
    // them.
    std::vector<std::size_t> order(groups.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t index) { return groups[index].visibility; });
    int hangs = 0;
    for (const std::size_t index : order) {
      if (!options_.wants(groups[index]) || groups[index].has_tests()) continue;
      const Verdict verdict = run_group(index);
      hangs += verdict == Verdict::timeout ? 1 : 0;
      if (verdict == Verdict::banned || (hangs == 2 && !passed_any_) ||
          (options_.stops_at_failure && verdict != Verdict::pass))
        break;
    }
    return findings_;
  }

 private:
  Verdict run_group(std::size_t index) {
    const Problem& problem = examiner_.problem();
    const GroupSpec& group = problem.spec().groups[index];
    if (options_.progress) options_.progress(problem.spec().id + ": " + group.name);
    examiner_.runner().find_leaks(group.finds_leaks);
    GroupOutcome outcome = runner_for(group).run(examiner_, group, problem.cases(index));
    if (outcome.failure && outcome.failure->verdict == Verdict::banned) {
      findings_.broken_ban = examiner_.ban_broken_in(outcome.failure->run);
      return Verdict::banned;
    }
    passed_any_ |= outcome.passed_any;
    findings_.thinned_cases |= outcome.is_thinned;

    GroupResult& entry = *std::ranges::find(result_.groups, group.name, &GroupResult::name);
    entry.verdict =
        outcome.failure ? outcome.failure->verdict : outcome.verdict.value_or(Verdict::pass);
    entry.score = entry.verdict == Verdict::pass ? group.points : 0;
    entry.cases = outcome.cases;
    entry.reason = outcome.reason;
    entry.growth = std::move(outcome.growth);
    if (outcome.failure) {
      examiner_.require_printable_answer(*outcome.failure);
      if (!std::exchange(has_failed_, true))
        findings_.program_may_do_better = examiner_.program_may_do_better(*outcome.failure);
      result_.lacks_library |= outcome.failure->run.crash.threw("ModuleNotFoundError");
      if (options_.explains) entry.counterexample = explain(std::move(*outcome.failure), group);
    }
    if (examiner_.keeps_state() && !result_.diagnosis) {
      result_.diagnosis = state_between_calls();
      result_.diagnosis->group = group.name;
    }
    return entry.verdict;
  }

  /// The smallest input with a verdict serves every later group that has the same verdict.
  const Counterexample& explain(Failure failure, const GroupSpec& group) {
    if (explained_.contains(failure.verdict)) return explained_.at(failure.verdict);
    failure = shrink_failure(examiner_, std::move(failure));
    if (!has_named_mistake_) {
      if (auto diagnosis = diagnose(examiner_, failure)) {
        has_named_mistake_ = true;
        result_.diagnosis = std::move(diagnosis);
        result_.diagnosis->group = group.name;
      }
    }
    return explained_[failure.verdict] =
               describe_failure(examiner_, failure, options_.rebuilds_to_explain);
  }

  Examiner& examiner_;
  const GradeOptions& options_;
  ProblemResult& result_;
  GroupFindings findings_;
  std::map<Verdict, Counterexample> explained_;
  bool passed_any_ = false;
  bool has_failed_ = false;
  bool has_named_mistake_ = false;
};

}  // namespace

GroupFindings run_groups(Examiner& examiner, const GradeOptions& options, ProblemResult& result) {
  return Grading(examiner, options, result).run_all();
}

}  // namespace algograde
