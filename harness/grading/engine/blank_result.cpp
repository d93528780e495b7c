#include "harness/grading/engine/blank_result.hpp"

#include <utility>
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/stub.hpp"
#include "harness/grading/engine/counterexample.hpp"

namespace algograde {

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

ProblemResult not_run(ProblemResult result, Verdict verdict, std::string message) {
  result.verdict = verdict;
  result.message = std::move(message);
  if (!result.groups.empty()) result.groups[0].verdict = verdict;
  result.add_up();
  return result;
}

ProblemResult not_built(ProblemResult result, const CompileError& error, const Sources& sources) {
  result.lacks_library = !error.missing_library.empty();
  if (error.place) result.place = place_of(*error.place, sources);
  return not_run(
      std::move(result),
      error.cause == CompileError::Cause::banned ? Verdict::banned : Verdict::compile_error,
      error.message);
}

}  // namespace algograde
