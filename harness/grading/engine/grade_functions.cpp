#include "harness/grading/engine/grade_functions.hpp"

#include <algorithm>
#include "harness/grading/engine/blank_result.hpp"

namespace algograde {
namespace {

/// A function's own groups become one, which shows the first failure among them.
void add_function(const ProblemResult& own, GroupResult& entry, ProblemResult& result) {
  bool has_failed = false;
  for (const GroupResult& group : own.groups) {
    entry.cases += group.cases;
    if (has_failed || group.verdict == Verdict::skipped ||
        (!group.growth && group.verdict == Verdict::pass))
      continue;
    has_failed = group.verdict != Verdict::pass;
    entry.reason = group.reason;
    entry.counterexample = group.counterexample;
    entry.other_failures = group.other_failures;
    entry.growth = group.growth;
  }
  entry.verdict = own.verdict;
  entry.score = own.verdict == Verdict::pass ? entry.max_score : 0;
  if (entry.counterexample) entry.counterexample->needs_its_group = true;
  for (OtherFailure& other : entry.other_failures) other.counterexample.needs_its_group = true;
  for (const Diagnosis& diagnosis : own.diagnoses)
    result.diagnoses.emplace_back(diagnosis).group = entry.name;
  for (const std::string& note : own.notes) {
    if (entry.visibility == Visibility::everything && std::ranges::count(result.notes, note) == 0)
      result.notes.push_back(note);
  }
  result.can_replay_input = result.can_replay_input && own.can_replay_input;
  result.lacks_library = result.lacks_library || own.lacks_library;
}

}  // namespace

ProblemResult grade_functions(const Problem& problem, const Sources& sources, const Builds& builds,
                              const ProblemResult& blank, const GradeOptions& options,
                              LimitShares* shares) {
  GradeOptions until_failure = options;
  until_failure.only_groups.clear();
  until_failure.stops_at_failure = true;
  ProblemResult result = blank;
  result.interface = "function";
  for (std::size_t index = 0; index < problem.spec().groups.size(); ++index) {
    const GroupSpec& group = problem.spec().groups[index];
    if (!options.wants(group)) continue;
    GroupResult& entry = *std::ranges::find(result.groups, group.name, &GroupResult::name);
    const BuildResult& built = builds.functions.at(group.name);
    if (const auto* error = std::get_if<CompileError>(&built)) {
      entry.verdict = Verdict::missing;
      entry.reason = error->message;
      continue;
    }
    // Its own groups are all public, and would show their inputs.
    until_failure.progress =
        group.visibility == Visibility::everything ? options.progress : nullptr;
    const Problem& function = problem.function(index);
    const ProblemResult own =
        grade_cases(function, sources, std::get<Executable>(built),
                    blank_result(function.spec(), nullptr, until_failure), until_failure, shares);
    if (own.verdict == Verdict::banned) {
      result = not_run(blank, own.verdict, own.message);
      result.place = own.place;
      return result;
    }
    add_function(own, entry, result);
    if (options.stops_at_failure && entry.verdict != Verdict::pass) break;
  }
  result.add_up();
  return result;
}

}  // namespace algograde
