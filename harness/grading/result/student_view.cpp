#include "harness/grading/result/student_view.hpp"

namespace algograde {
namespace {

void keep_visible(ProblemResult& problem) {
  GroupResult hidden{
      .name = kHiddenGroups, .verdict = Verdict::pass, .visibility = Visibility::nothing};
  std::vector<GroupResult> shown;
  for (GroupResult& group : problem.groups) {
    if (group.visibility != Visibility::everything) {
      std::erase_if(problem.diagnoses,
                    [&](const Diagnosis& diagnosis) { return diagnosis.group == group.name; });
      group = {group.name, group.verdict, group.score, group.max_score, 0, group.visibility};
    }
    if (group.visibility != Visibility::nothing) {
      shown.push_back(std::move(group));
      continue;
    }
    hidden.score += group.score;
    hidden.max_score += group.max_score;
    if (group.verdict != Verdict::pass) hidden.verdict = Verdict::skipped;
  }
  if (shown.size() < problem.groups.size()) shown.push_back(hidden);
  problem.groups = std::move(shown);
  problem.add_up();
}

}  // namespace

Result student_view(Result result) {
  result.seed.clear();
  for (ProblemResult& problem : result.problems) keep_visible(problem);
  return result;
}

}  // namespace algograde
