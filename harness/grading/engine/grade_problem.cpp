#include "harness/grading/engine/grade_problem.hpp"

#include <chrono>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/stub.hpp"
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
  result.lacks_library = error.lacks_library;
  if (error.place) result.place = place_of(*error.place, sources);
  return not_run(std::move(result), Verdict::compile_error, error.message);
}

void add_notes(Examiner& examiner, bool thinned_cases, ProblemResult& result) {
  const Spec& spec = examiner.problem().spec();
  const Toolchain& toolchain = examiner.sources().toolchain;
  const bool is_function = examiner.runner().calls_function();
  result.can_replay_input = examiner.problem().judge().can_solve();
  result.interface = is_function ? "function" : "program";
  if (result.verdict != Verdict::pass && !is_function && spec.interface == Interface::either &&
      !examiner.runner().executable().offers_function) {
    result.notes.push_back("It was run as a program. To be called as a function it would need: " +
                           declaration(spec, toolchain));
  }
  if (thinned_cases) {
    result.notes.emplace_back(
        "Each case has a large fixed cost, so only a sample of the cases was run. The code pauses "
        "or fills a huge table; or, in Java, it halts the virtual machine or leaves a thread "
        "running.");
  }
}

/// Rows that are values of their own take several times the memory of columns of numbers. Beside
/// them there is no room for two compilers within 500 MB.
bool has_heavy_cases(const Spec& spec) {
  return spec.instance.type.holds(
      [](const Type& type) { return type.is(Type::Kind::list) && !type.item().is_scalar(); });
}

}  // namespace

BuildResult build_for(const Spec& spec, const Sources& sources, SpareCore* spare_core) {
  BuildRequest request = request_for(spec, sources, Checks::grading);
  request.spare_core = spare_core;
  return build(request);
}

ProblemResult grade_built(const Problem& problem, const Sources& sources, const BuildResult& built,
                          const GradeOptions& options, LimitShares* shares) {
  const ProblemResult blank = blank_result(problem.spec(), &sources, options);
  if (const auto* error = std::get_if<CompileError>(&built))
    return not_built(blank, *error, sources);
  bool may_do_better = false;
  const auto grade_form = [&](bool as_function) {
    Examiner examiner(problem, sources, std::get<Executable>(built));
    examiner.runner().call_function(as_function);
    ProblemResult result = blank;
    const GroupFindings findings = run_groups(examiner, options, result);
    result.add_up();
    add_notes(examiner, findings.thinned_cases, result);
    may_do_better = findings.program_may_do_better;
    if (shares != nullptr)
      *shares = {examiner.runner().largest_time_share(), examiner.runner().largest_memory_share()};
    return result;
  };
  ProblemResult result = grade_form(std::get<Executable>(built).offers_function);
  if (!may_do_better) return result;

  // What looks like the function may be a helper of a program that is the real solution.
  ProblemResult program = grade_form(false);
  const bool function_answered = result.verdict == Verdict::wrong_answer && result.score > 0;
  if (program.score < result.score || (program.score == result.score && function_answered))
    return result;
  program.notes.push_back("It was run as a program, because its function " +
                          problem.spec().function.name +
                          " does not give the right answers by itself.");
  return program;
}

ProblemResult grade_problem(const Problem& problem, const FoundSources& found,
                            const GradeOptions& options) {
  const Spec& spec = problem.spec();
  if (!found.sources)
    return not_run(blank_result(spec, nullptr, options), Verdict::missing, found.why_missing);
  const auto started = std::chrono::steady_clock::now();
  if (options.progress) options.progress(spec.id + ": compiling");
  std::unique_lock<std::mutex> pause;
  if (options.spare_core != nullptr && has_heavy_cases(spec)) pause = options.spare_core->pause();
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

ProblemResult grade_instance(const Problem& problem, const FoundSources& found, const Case& one,
                             SpareCore* spare_core) {
  const Spec& spec = problem.spec();

  ProblemResult result = blank_result(spec, found.sources ? &*found.sources : nullptr, {});
  result.groups = {{.name = "input"}};
  result.notes = found.notes;
  if (!found.sources) return not_run(result, Verdict::missing, found.why_missing);
  BuildResult built = build_for(spec, *found.sources, spare_core);
  if (const auto* error = std::get_if<CompileError>(&built))
    return not_built(result, *error, *found.sources);

  Examiner examiner(problem, *found.sources, std::get<Executable>(std::move(built)));
  const double cpu_seconds = spec.limits.cpu_seconds;
  std::optional<Failure> failure = examiner.try_alone(one, cpu_seconds);
  if (failure && examiner.program_may_do_better(*failure)) {
    examiner.runner().call_function(false);
    if (!examiner.try_alone(one, cpu_seconds)) failure.reset();
    examiner.runner().call_function(failure.has_value());
  }
  const Failure shown = failure ? *failure
                                : Failure{Verdict::pass, one, cpu_seconds,
                                          examiner.runner().run_alone(one.instance, cpu_seconds)};
  result.groups[0] = {.name = "input",
                      .verdict = shown.verdict,
                      .cases = 1,
                      .counterexample = describe_failure(examiner, shown)};
  result.add_up();
  add_notes(examiner, false, result);
  return result;
}

}  // namespace algograde
