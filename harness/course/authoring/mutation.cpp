#include "harness/course/authoring/mutation.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/parallel.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/grading/engine/grade_problem.hpp"

namespace algograde {

MutationReport mutate(const Spec& spec, const Sources& solution, const ValidationOptions& options) {
  const Problem problem(spec, "1");
  const HoleSearch search(spec);
  const auto with_source = [&](const std::string& source) {
    Sources changed = solution;
    changed.primary.content = source;
    return changed;
  };
  const auto result_of = [&](const std::string& source) {
    return grade_problem(problem, {with_source(source)},
                         {.explains = false, .stops_at_failure = true});
  };
  const ProblemResult unchanged = result_of(solution.primary.content);
  if (unchanged.verdict != Verdict::pass) {
    throw InputError(fmt::format("{}: --mutate needs a right solution, and this one gets {}",
                                 solution.primary.name, name_of(unchanged.verdict)));
  }
  const std::vector<Mutant> mutants =
      mutants_of(solution.primary.content, language_of(solution.toolchain).comments(),
                 unchanged.interface == "program");
  std::vector<Verdict> verdicts(mutants.size());
  std::vector<std::optional<Hole>> holes(mutants.size());
  for_each_in_parallel(mutants.size(), options.jobs, [&](std::size_t index) {
    if (options.progress)
      options.progress(fmt::format("{}: mutant {} of {}", spec.id, index + 1, mutants.size()));
    verdicts[index] = result_of(mutants[index].source).verdict;
    if (verdicts[index] == Verdict::pass)
      holes[index] = search.find(with_source(mutants[index].source));
  });
  MutationReport report{spec.id + ", " + solution.primary.name};
  for (std::size_t index = 0; index < mutants.size(); ++index) {
    if (verdicts[index] == Verdict::pass) {
      const Mutant& mutant = mutants[index];
      report.survivors.push_back(
          {fmt::format("line {}, `{}` to `{}`: {}", mutant.line, mutant.from, mutant.to,
                       excerpt(trim(split_lines(mutant.source)[mutant.line - 1]), 120)),
           holes[index]});
    } else {
      ++(verdicts[index] == Verdict::compile_error ? report.not_compiling : report.caught);
    }
  }
  return report;
}

}  // namespace algograde
