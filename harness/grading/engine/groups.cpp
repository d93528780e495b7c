#include "harness/grading/engine/groups.hpp"

#include <map>
#include <numeric>

#include "harness/grading/engine/counterexample.hpp"
#include "harness/grading/engine/diagnosis.hpp"
#include "harness/grading/engine/growth.hpp"
#include "harness/grading/engine/shrinking.hpp"

namespace algograde {
namespace {

class GroupRunner {
 public:
  GroupRunner(Examiner& examiner, const GradeOptions& options, ProblemResult& result)
      : examiner_(examiner), options_(options), result_(result) {}

  void run_all() {
    const std::vector<GroupSpec>& groups = examiner_.problem().spec().groups;
    // Public groups go first, so that nothing the submission has seen of the others can show in
    // them.
    std::vector<std::size_t> order(groups.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t index) { return groups[index].visibility; });
    int hangs = 0;
    for (const std::size_t index : order) {
      if (!options_.wants(groups[index])) continue;
      const Verdict verdict = run_group(index);
      hangs += verdict == Verdict::timeout ? 1 : 0;
      if ((hangs == 2 && !examiner_.passed_any()) ||
          (options_.stops_at_failure && verdict != Verdict::pass))
        break;
    }
  }

 private:
  Verdict run_group(std::size_t index) {
    const Problem& problem = examiner_.problem();
    const GroupSpec& group = problem.spec().groups[index];
    if (options_.progress) options_.progress(problem.spec().id + ": " + group.name);
    GroupOutcome outcome = group.growth
                               ? run_growth_group(examiner_, group, problem.cases(index))
                               : examiner_.run_group(problem.cases(index), group.cpu_seconds);
    GroupResult& entry = *std::ranges::find(result_.groups, group.name, &GroupResult::name);
    entry.verdict =
        outcome.failure ? outcome.failure->verdict : outcome.verdict.value_or(Verdict::pass);
    entry.score = entry.verdict == Verdict::pass ? group.points : 0;
    entry.cases = outcome.cases;
    entry.reason = outcome.reason;
    entry.growth = std::move(outcome.growth);
    if (outcome.failure && options_.explains)
      entry.counterexample = explain(std::move(*outcome.failure), group);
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
  std::map<Verdict, Counterexample> explained_;
  bool has_named_mistake_ = false;
};

}  // namespace

void run_groups(Examiner& examiner, const GradeOptions& options, ProblemResult& result) {
  GroupRunner(examiner, options, result).run_all();
}

}  // namespace algograde
