#include "harness/cli/problem_flags.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/execution/submission/file_names.hpp"
#include "harness/grading/engine/package/time_limit.hpp"
#include "harness/problem/spec/bundled_problems.hpp"

namespace algograde {

void ProblemFlags::add_to(CLI::App& command) {
  auto* problem = command
                      .add_option("--problem", problems,
                                  "A bundled id, a spec or a Kattis package; may be repeated")
                      ->type_name("ID|SPEC")
                      ->allow_extra_args(false);
  command.add_option("--assignment", assignment, "An assignment file")
      ->type_name("FILE")
      ->excludes(problem);
}

std::vector<std::string> ProblemFlags::named() const {
  return is_given() ? problems : default_problem_ids();
}

Assignment ProblemFlags::load() const {
  Assignment loaded = !assignment.empty() ? load_assignment(assignment) : assignment_of(named());
  for (Spec& spec : loaded.specs) {
    settle_time_limit(spec);
    warn_about(spec);
  }
  return loaded;
}

Assignment ProblemFlags::load_for(const fs::path& submission) const {
  std::error_code ignored;
  if (fs::is_directory(submission, ignored)) return load();
  std::vector<std::string> ids;
  if (is_given()) {
    Assignment given = load();
    if (given.specs.size() == 1 || problem_named_by(submission, given) != nullptr) return given;
    for (const Spec& spec : given.specs) ids.push_back(spec.id);
    throw InputError(fmt::format("{}: its name does not say which of {} it solves",
                                 submission.string(), join(ids, ", ")));
  }
  ids = bundled_problem_ids();
  for (const std::string& id : ids) {
    if (match_name(submission, id)) return assignment_of({id});
  }
  throw InputError(
      fmt::format("{}: its name is no problem's id. Say which it solves, as in --problem {}",
                  submission.string(), *nearest(submission.stem().string(), ids)));
}

void warn_about(const Spec& spec) {
  for (const std::string& warning : spec.warnings) warn(warning);
}

const Spec* problem_named_by(const fs::path& file, const Assignment& assignment) {
  const Spec* best = nullptr;
  std::optional<NameMatch> best_match;
  for (const Spec& spec : assignment.specs) {
    const auto match = match_name(file, spec.id, spec.ancestors);
    if (!match || (best_match && *best_match <= *match)) continue;
    best = &spec;
    best_match = match;
  }
  return best;
}

}  // namespace algograde
