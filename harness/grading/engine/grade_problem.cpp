#include "harness/grading/engine/grade_problem.hpp"

#include <chrono>

#include "harness/base/support/text.hpp"
#include "harness/grading/engine/blank_result.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/grading/engine/grade_functions.hpp"
#include "harness/grading/engine/package/package_groups.hpp"
#include "harness/grading/engine/suite_groups.hpp"

namespace algograde {
namespace {

/// Rows that are values of their own take several times the memory of columns of numbers. Beside
/// them there is no room for two compilers within 500 MB.
bool has_heavy_cases(const Spec& spec) {
  return std::ranges::any_of(spec.functions, has_heavy_cases) ||
         spec.instance.type.holds([](const Type& type) {
           return type.is(Type::Kind::list) && !type.item().is_scalar();
         });
}

}  // namespace

ProblemResult grade_built(const Problem& problem, const Sources& sources, const Builds& builds,
                          const GradeOptions& options, LimitShares* shares) {
  const ProblemResult blank = blank_result(problem.spec(), &sources, options);
  if (const CompileError* error = builds.fatal_error()) {
    ProblemResult result = not_built(blank, *error, sources);
    if (result.lacks_library) {
      result.diagnoses = {
          missing_package(problem.spec(), sources.toolchain, error->missing_library)};
      result.message += "\n" + wrap(result.diagnoses[0].message, 76);
    }
    return result;
  }
  if (!problem.spec().functions.empty())
    return grade_functions(problem, sources, builds, blank, options, shares);
  ProblemResult result = blank;
  result.interface = problem.spec().package ? "program" : "tests";
  result.can_replay_input = !problem.spec().package;
  if (builds.whole)
    result =
        grade_cases(problem, sources, std::get<Executable>(*builds.whole), blank, options, shares);
  if (!result.message.empty()) return result;
  if (builds.for_package) {
    if (const auto ban = run_package_groups(
            problem, sources, std::get<Executable>(*builds.for_package), options, result))
      return not_built(blank, *ban, sources);
  }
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
  result.doubt = found.doubt;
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

  return grade_one_case(problem, *found.sources, std::get<Executable>(built), result, one);
}

}  // namespace algograde
