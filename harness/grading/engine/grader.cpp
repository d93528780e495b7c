#include "harness/grading/engine/grader.hpp"

#include <fmt/format.h>

#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/description.hpp"
#include "harness/problem/spec/package/package_spec.hpp"

namespace algograde {

Grader::Grader(Assignment assignment, std::string seed)
    : assignment_(std::move(assignment)), seed_(std::move(seed)) {
  for (const Spec& spec : assignment_.specs) {
    toolchains_accepted(spec);  // refuses bad settings now, whatever is handed in
    problems_.emplace_back(spec, seed_);
  }
}

FoundSources Grader::find_sources(const Problem& problem, const Submission& submission) const {
  std::vector<const Spec*> all;
  all.reserve(assignment_.specs.size());
  for (const Spec& spec : assignment_.specs) all.push_back(&spec);
  return submission.find(problem.spec(), all);
}

std::string Grader::fingerprint(const Problem& problem, const FoundSources& found) const {
  Hash hash{
      program_identity(), problem.spec().fingerprint, seed_,      join(protection_names(), " "),
      found.why_missing,  join(found.notes, "\n"),    found.doubt};
  if (const auto seconds = time_limit_of(problem.spec())) hash.add(to_decimal(*seconds));
  if (!found.sources) return hash.hex();
  hash.add(require_installation(found.sources->toolchain).identity);
  hash.add(found.sources->primary.name).add(found.sources->primary.content);
  for (const SpecFile& file : found.sources->companions) hash.add(file.name).add(file.content);
  return hash.hex();
}

Result Grader::result_of(std::vector<ProblemResult> problems) const {
  Result result{.title = excerpt(assignment_.title, 200),
                .seed = seed_,
                .problems = std::move(problems),
                .confinement = protection_names(),
                .grader_version = program_version()};
  result.add_up();
  return result;
}

Result Grader::grade(const Submission& submission, const GradeOptions& options) const {
  std::vector<ProblemResult> results;
  for (const Problem& problem : problems_) {
    results.push_back(grade_problem(problem, find_sources(problem, submission), options));
  }
  return result_of(std::move(results));
}

}  // namespace algograde
