#include "harness/grading/engine/package/package_groups.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/grading/engine/counterexample.hpp"
#include "harness/grading/engine/endings.hpp"
#include "harness/grading/engine/package/package_trial.hpp"

namespace algograde {
namespace {

/// The `.ans` file may be for the validator's eyes only.
std::string answer_to_show(const PackageFolder& folder, const TestData& one) {
  for (const char* ending : {".out", ".ans.statement"}) {
    if (std::string file = "data/" + one.name + ending; folder.has(file)) return file;
  }
  return one.answer_file();
}

Counterexample describe_test_case(const PackageFolder& folder, PackageTrial& trial,
                                  const TestData& one, const Sources& sources) {
  const PackageTrial::CaseOutcome& outcome = trial.run(one);
  Counterexample example{.reason = outcome.reason, .needs_its_lines = true};
  example.input = shown_start(folder.read_data(one.input_file()), example.truncated);
  example.expected = shown_start(folder.read_data(answer_to_show(folder, one)), example.truncated);
  if (outcome.run.ending <= Ending::crashed) {
    bool is_cut = false;
    example.output = shown_start(outcome.run.output, example.truncated);
    example.printed = shown_start(own_prints(outcome.run), is_cut);
  }
  if (outcome.verdict == Verdict::crash)
    add_cause(cause_of_crash(outcome.run, trial.executable(), sources), sources, example);
  example.reason = fmt::format("On {}: {}", printable(one.name), example.reason);
  return example;
}

void enter_outcome(const GroupSpec& group, const PackageTrial::Outcome& outcome,
                   PackageTrial& trial, GroupResult& entry) {
  const double best = group.test_data->best_score();
  const bool is_best = best > 0 ? outcome.score >= best * (1 - 1e-9)
                                : outcome.is_accepted && outcome.first_failure == nullptr;
  entry.cases = outcome.cases;
  entry.score = is_best    ? group.points
                : best > 0 ? rounded_score(group.points * outcome.score / best)
                           : 0;
  if (is_best) {
    entry.verdict = Verdict::pass;
  } else if (outcome.first_failure != nullptr) {
    entry.verdict = trial.run(*outcome.first_failure).verdict;
  } else if (outcome.unmet_need.empty()) {
    entry.verdict = Verdict::wrong_answer;
    entry.reason = "Your answers are allowed, but the validator does not give them its best score.";
  }
}

}  // namespace

std::optional<CompileError> run_package_groups(const Problem& problem, const Sources& sources,
                                               const Executable& executable,
                                               const GradeOptions& options, ProblemResult& result) {
  const Spec& spec = problem.spec();
  std::vector<const GroupSpec*> groups;
  for (const GroupSpec& group : spec.groups) {
    if (group.test_data != nullptr && options.wants(group)) groups.push_back(&group);
  }
  // Public groups go first, so that nothing the submission has seen of the others can show in them.
  std::ranges::stable_sort(groups, {}, &GroupSpec::visibility);
  PackageTrial trial(spec, problem.output_validator(), sources, executable,
                     groups.at(0)->cpu_seconds);
  for (const GroupSpec* group : groups) {
    if (options.progress) options.progress(spec.id + ": " + group->name);
    const PackageTrial::Outcome outcome = trial.evaluate(*group->test_data);
    GroupResult& entry = *std::ranges::find(result.groups, group->name, &GroupResult::name);
    enter_outcome(*group, outcome, trial, entry);
    if (outcome.cases == 0 && outcome.is_accepted)
      result.notes.emplace_back("This problem has no sample, so your code was only compiled.");
    if (entry.verdict == Verdict::pass || outcome.first_failure == nullptr) continue;
    const CrashReport& crash = trial.run(*outcome.first_failure).run.crash;
    if (crash.banned) return ban_broken_in(crash, sources);
    result.lacks_library |= !crash.missing_module().empty();
    if (options.explains)
      entry.counterexample =
          describe_test_case(*spec.package->folder, trial, *outcome.first_failure, sources);
    if (options.stops_at_failure) break;
  }
  return std::nullopt;
}

}  // namespace algograde
