#include "harness/course/classroom/class_statistics.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/grading/result/student_view.hpp"
#include "harness/report/formats/feedback.hpp"

namespace algograde {
namespace {

const GroupResult* first_failure_in(const ProblemResult& problem) {
  const auto found = std::ranges::find_if(problem.groups, [](const GroupResult& group) {
    return group.verdict != Verdict::pass && group.verdict != Verdict::skipped;
  });
  return found == problem.groups.end() ? nullptr : &*found;
}

std::string mistake_title(const ProblemResult& problem) {
  if (problem.is_untouched) return "the template, untouched";
  if (!problem.diagnoses.empty()) return replace_all(problem.diagnoses[0].id, "_", " ");
  const GroupResult* failed = first_failure_in(problem);
  const bool has_run = failed != nullptr && problem.message.empty();
  return in_words(problem.verdict) + (has_run ? " in " + failed->name : "");
}

}  // namespace

void ClassStatistics::add(const std::string& student, const Result& result) {
  scores_.push_back(result.score);
  const Result visible = student_view(result);
  for (std::size_t i = 0; i < result.problems.size(); ++i) {
    const ProblemResult& problem = result.problems[i];
    if (problem.verdict == Verdict::missing) continue;
    ProblemTally& tally = tallies_[problem.id];
    ++tally.handed_in;
    for (const GroupResult& group : problem.groups) {
      if (group.verdict == Verdict::pass) ++tally.passes[group.name];
    }
    if (problem.verdict != Verdict::pass || !problem.diagnoses.empty()) {
      add_mistake(student, problem, visible.problems[i]);
    }
  }
}

void ClassStatistics::add_mistake(const std::string& student, const ProblemResult& problem,
                                  const ProblemResult& visible) {
  const std::string title = mistake_title(problem);
  CommonMistake& mistake =
      mistakes_.try_emplace({problem.id, title}, CommonMistake{problem.id, title}).first->second;
  mistake.students.push_back(student);
  if (problem.is_untouched) return;
  if (mistake.compiler_message.empty()) mistake.compiler_message = visible.message;

  const GroupResult* failed = first_failure_in(visible);
  auto example = failed != nullptr ? failed->counterexample : std::nullopt;
  // The named mistake need not be the one that failed first.
  const std::string input = visible.diagnoses.empty() ? "" : visible.diagnoses[0].input;
  for (const ThingToFix& thing : things_to_fix(visible)) {
    if (thing.example != nullptr && !input.empty() && thing.example->input == input)
      example = *thing.example;
  }
  const bool is_better = mistake.example
                             ? example && example->input.size() < mistake.example->input.size()
                             : example || mistake.explanation.empty();
  if (!is_better) return;
  mistake.example = example;
  mistake.explanation = failed != nullptr && !example ? failed->reason : "";
  if (!visible.diagnoses.empty()) mistake.explanation = visible.diagnoses[0].message;
}

std::vector<double> ClassStatistics::scores() const {
  std::vector<double> sorted = scores_;
  std::ranges::sort(sorted);
  return sorted;
}

ProblemTally ClassStatistics::tally(const std::string& problem) const {
  return tallies_.contains(problem) ? tallies_.at(problem) : ProblemTally{};
}

std::vector<CommonMistake> ClassStatistics::mistakes() const {
  std::vector<CommonMistake> all;
  all.reserve(mistakes_.size());
  for (const auto& [key, mistake] : mistakes_) all.push_back(mistake);
  std::ranges::stable_sort(all, std::greater(),
                           [](const CommonMistake& mistake) { return mistake.students.size(); });
  return all;
}

}  // namespace algograde
