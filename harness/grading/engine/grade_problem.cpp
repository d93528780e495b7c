#include "harness/grading/engine/grade_problem.hpp"

#include <chrono>

#include "harness/base/support/text.hpp"
#include "harness/execution/submission/stub.hpp"
#include "harness/grading/engine/counterexample.hpp"
#include "harness/grading/engine/groups.hpp"

namespace algograde {
namespace {

/// With every group skipped.
ProblemResult blank_result(const Spec& spec, const Sources* sources, const GradeOptions& options) {
  ProblemResult result{.id = spec.id, .title = excerpt(spec.title, 200)};
  for (const GroupSpec& group : spec.groups) {
    if (!options.wants(group)) continue;
    result.groups.push_back(
        {.name = group.name, .max_score = group.points, .visibility = group.visibility});
  }
  if (sources != nullptr) {
    result.file = excerpt(sources->primary.name, 400);
    result.language = sources->toolchain.id;
    result.is_untouched = is_untouched_stub(sources->primary.content, spec, sources->toolchain);
  }
  return result;
}

/// Nothing could run. The first group carries the verdict, and the rest stay skipped.
ProblemResult not_run(ProblemResult result, Verdict verdict, std::string message) {
  result.verdict = verdict;
  result.message = std::move(message);
  if (!result.groups.empty()) result.groups[0].verdict = verdict;
  result.add_up();
  return result;
}

ProblemResult not_built(ProblemResult result, const CompileError& error, const Sources& sources) {
  if (error.place) result.place = place_of(*error.place, sources);
  return not_run(std::move(result), Verdict::compile_error, error.message);
}

void add_notes(Examiner& examiner, ProblemResult& result) {
  const Spec& spec = examiner.problem().spec();
  const Toolchain& toolchain = examiner.sources().toolchain;
  const bool is_function = examiner.runner().calls_function();
  result.can_replay_input = examiner.problem().oracle().can_solve();
  result.interface = is_function ? "function" : "program";
  if (result.verdict != Verdict::pass && !is_function && spec.interface == Interface::either &&
      toolchain.has_functions) {
    result.notes.push_back("It was run as a program. To be called as a function it would need: " +
                           declaration(signature_of(spec), toolchain));
  }
  if (examiner.thinned_cases()) {
    result.notes.emplace_back(
        "Each case has a large fixed cost, so only a sample of the cases was run. The code pauses "
        "or fills a huge table; or, in Java, it halts the virtual machine or leaves a thread "
        "running.");
  }
}

}  // namespace

BuildResult build_for(const Spec& spec, const Sources& sources, SpareCore* spare_core) {
  return build({sources, signature_of(spec), spec.interface, spec.limits.memory_mb, Checks::grading,
                spare_core});
}

ProblemResult grade_built(const Problem& problem, const Sources& sources, const BuildResult& built,
                          const GradeOptions& options, LimitShares* shares) {
  ProblemResult result = blank_result(problem.spec(), &sources, options);
  if (const auto* error = std::get_if<CompileError>(&built))
    return not_built(result, *error, sources);
  Examiner examiner(problem, sources, std::get<Executable>(built));
  run_groups(examiner, options, result);
  result.add_up();
  add_notes(examiner, result);
  if (shares != nullptr)
    *shares = {examiner.runner().largest_time_share(), examiner.runner().largest_memory_share()};
  return result;
}

ProblemResult grade_problem(const Problem& problem, const FoundSources& found,
                            const GradeOptions& options) {
  const Spec& spec = problem.spec();
  if (!found.sources)
    return not_run(blank_result(spec, nullptr, options), Verdict::missing, found.why_missing);
  const auto started = std::chrono::steady_clock::now();
  if (options.progress) options.progress(spec.id + ": compiling");
  // The cases are made while the compiler runs.
  auto cases_made = std::async(std::launch::async, [&] {
    for (std::size_t index = 0; index < spec.groups.size(); ++index) {
      if (options.wants(spec.groups[index])) problem.cases(index);
    }
  });
  ProblemResult result = grade_built(problem, *found.sources,
                                     build_for(spec, *found.sources, options.spare_core), options);
  cases_made.get();
  result.notes.insert(result.notes.begin(), found.notes.begin(), found.notes.end());
  result.seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  return result;
}

ProblemResult grade_instance(const Problem& problem, const FoundSources& found, Instance instance,
                             SpareCore* spare_core) {
  const Spec& spec = problem.spec();
  const Case one = problem.case_for(std::move(instance));
  ProblemResult result = blank_result(spec, found.sources ? &*found.sources : nullptr, {});
  result.groups = {{.name = "input"}};
  result.notes = found.notes;
  if (!found.sources) return not_run(result, Verdict::missing, found.why_missing);
  BuildResult built = build_for(spec, *found.sources, spare_core);
  if (const auto* error = std::get_if<CompileError>(&built))
    return not_built(result, *error, *found.sources);

  Examiner examiner(problem, *found.sources, std::get<Executable>(std::move(built)));
  const double cpu_seconds = spec.limits.cpu_seconds;
  const Failure outcome = examiner.run_group({one}, cpu_seconds)
                              .failure.value_or(Failure{Verdict::pass, one, cpu_seconds});
  Failure shown = outcome;
  if (outcome.verdict == Verdict::pass)
    shown.run = examiner.runner().run_alone(one.instance, cpu_seconds);
  result.groups[0] = {.name = "input",
                      .verdict = shown.verdict,
                      .cases = 1,
                      .counterexample = describe_failure(examiner, shown)};
  result.add_up();
  add_notes(examiner, result);
  return result;
}

}  // namespace algograde
