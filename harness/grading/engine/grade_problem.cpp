#include "harness/grading/engine/grade_problem.hpp"

#include <chrono>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/stub.hpp"
#include "harness/grading/engine/counterexample.hpp"
#include "harness/grading/engine/groups.hpp"
#include "harness/grading/engine/suite_groups.hpp"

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
  return not_run(
      std::move(result),
      error.cause == CompileError::Cause::banned ? Verdict::banned : Verdict::compile_error,
      error.message);
}

void add_notes(Examiner& examiner, bool thinned_cases, ProblemResult& result) {
  const Spec& spec = examiner.problem().spec();
  const Toolchain& toolchain = examiner.sources().toolchain;
  const bool is_function = examiner.runner().calls_function();
  result.can_replay_input = examiner.problem().judge().can_judge_any();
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
  return std::ranges::any_of(spec.functions, has_heavy_cases) ||
         spec.instance.type.holds([](const Type& type) {
           return type.is(Type::Kind::list) && !type.item().is_scalar();
         });
}

ProblemResult grade_cases(const Problem& problem, const Sources& sources,
                          const Executable& executable, const ProblemResult& blank,
                          const GradeOptions& options, LimitShares* shares) {
  bool may_do_better = false;
  const auto grade_form = [&](bool as_function) {
    Examiner examiner(problem, sources, executable);
    examiner.runner().call_function(as_function);
    ProblemResult result = blank;
    const GroupFindings findings = run_groups(examiner, options, result);
    if (findings.broken_ban) return not_built(blank, *findings.broken_ban, sources);
    result.add_up();
    add_notes(examiner, findings.thinned_cases, result);
    may_do_better = findings.program_may_do_better;
    if (shares != nullptr)
      *shares = {std::max(shares->time, examiner.runner().largest_time_share()),
                 std::max(shares->memory, examiner.runner().largest_memory_share())};
    return result;
  };
  ProblemResult result = grade_form(executable.offers_function);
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

/// A function's own groups become one, which shows the first failure among them.
void add_function(const ProblemResult& own, GroupResult& entry, ProblemResult& result) {
  for (const GroupResult& group : own.groups) {
    entry.cases += group.cases;
    if (group.verdict == Verdict::skipped || (!group.growth && group.verdict == Verdict::pass))
      continue;
    entry.reason = group.reason;
    entry.counterexample = group.counterexample;
    entry.growth = group.growth;
  }
  entry.verdict = own.verdict;
  entry.score = own.verdict == Verdict::pass ? entry.max_score : 0;
  if (entry.counterexample) entry.counterexample->needs_its_group = true;
  if (own.diagnosis && !result.diagnosis)
    result.diagnosis = {own.diagnosis->id, own.diagnosis->message, entry.name};
  for (const std::string& note : own.notes) {
    if (std::ranges::count(result.notes, note) == 0) result.notes.push_back(note);
  }
  result.can_replay_input = result.can_replay_input && own.can_replay_input;
  result.lacks_library = result.lacks_library || own.lacks_library;
}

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

}  // namespace

ProblemResult grade_built(const Problem& problem, const Sources& sources, const Builds& builds,
                          const GradeOptions& options, LimitShares* shares) {
  const ProblemResult blank = blank_result(problem.spec(), &sources, options);
  if (const CompileError* error = builds.fatal_error()) return not_built(blank, *error, sources);
  if (!problem.spec().functions.empty())
    return grade_functions(problem, sources, builds, blank, options, shares);
  ProblemResult result = blank;
  result.interface = "tests";
  if (builds.whole)
    result =
        grade_cases(problem, sources, std::get<Executable>(*builds.whole), blank, options, shares);
  if (!result.message.empty()) return result;
  run_suite_groups(problem, sources, builds, options, result);
  result.add_up();
  return result;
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
      if (options.wants(spec.groups[index])) problem.prepare(index);
    }
  });
  ProblemResult result =
      grade_built(problem, *found.sources, build_for(spec, *found.sources, options), options);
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
  BuildRequest request = request_for(spec, *found.sources, Checks::grading);
  request.spare_core = spare_core;
  BuildResult built = build(request);
  if (const auto* error = std::get_if<CompileError>(&built))
    return not_built(result, *error, *found.sources);

  Examiner examiner(problem, *found.sources, std::get<Executable>(std::move(built)));
  examiner.runner().find_leaks(true);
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
