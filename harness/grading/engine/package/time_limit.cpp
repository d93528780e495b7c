#include "harness/grading/engine/package/time_limit.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <variant>

#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/engine/package/package_trial.hpp"
#include "harness/problem/spec/package/package_reading.hpp"
#include "harness/problem/spec/package/package_spec.hpp"

namespace algograde {
namespace {

constexpr double kMostSecondsToDerive = 60;

/// On its slowest case. Nothing for one that does not do here what the package says that it does.
std::optional<double> time_taken(const Spec& spec, const OutputValidator& validator,
                                 const ExampleSubmission& submission) {
  if (!submission.bounds_time_limit || submission.program.language.empty()) return std::nullopt;
  const Sources sources = sources_of_program(spec, submission.program);
  if (!allows(spec, sources.toolchain) || !find_installation(sources.toolchain))
    return std::nullopt;
  BuildResult built = build(request_for(spec, sources, Checks::none));
  if (std::holds_alternative<CompileError>(built)) return std::nullopt;
  PackageTrial trial(spec, validator, sources, std::get<Executable>(std::move(built)),
                     kMostSecondsToDerive);
  double slowest = 0;
  for (const TestData* one : spec.package->data.cases()) {
    const PackageTrial::CaseOutcome& outcome = trial.run(*one);
    if (outcome.verdict == Verdict::timeout ||
        (submission.is_accepted() && outcome.verdict != Verdict::pass))
      return std::nullopt;
    slowest = std::max(slowest, outcome.run.cpu_seconds);
  }
  return slowest;
}

double derive_time_limit(const Spec& spec) {
  const Package& package = *spec.package;
  const OutputValidator validator(spec);
  double slowest = 0;
  bool has_accepted = false;
  for (const ExampleSubmission& submission : package.submissions) {
    const std::optional<double> seconds = time_taken(spec, validator, submission);
    slowest = std::max(slowest, seconds.value_or(0));
    has_accepted |= seconds && submission.is_accepted();
  }
  if (!has_accepted)
    package.folder->fail(
        "problem.yaml",
        "it has no time limit, and no accepted submission passes here to derive one from; "
        "write a spec that `extends` the package and has `limits: {cpu_seconds: ...}`");
  const double step = package.timing.resolution;
  return step * std::max(std::ceil(slowest * package.timing.multiplier / step), 1.0);
}

/// Of several graders that derive it at the same time, the first to finish decides for all.
double keep_beside(const Package& package, double seconds) {
  const fs::path file = kept_limit_file(package);
  const TemporaryFolder drafts(file.parent_path());
  const fs::path draft = drafts.path() / "limits";
  write_file(draft, kept_limit_text(package, seconds));
  if (link(draft.c_str(), file.c_str()) == 0) return seconds;
  if (const auto earlier = read_kept_limit(package)) return *earlier;
  fs::rename(draft, file);
  return seconds;
}

}  // namespace

void settle_time_limit(Spec& spec) {
  if (std::ranges::none_of(spec.groups, &GroupSpec::test_data) || time_limit_of(spec)) return;
  const Package& package = *spec.package;
  const fs::path file = kept_limit_file(package);
  const bool can_keep = access(file.parent_path().c_str(), W_OK) == 0;
  const std::string key = "limit-" + package.timing.basis;
  std::optional<double> seconds = parse_real(read_cached(key).value_or(""));
  if (!seconds) seconds = derive_time_limit(spec);
  if (can_keep) {
    seconds = keep_beside(package, *seconds);
  } else {
    write_cached(key, to_decimal(*seconds));
  }
  spec.warnings.push_back(fmt::format(
      "`{}` states no time limit, so {} s was derived from its submissions. {}", spec.id,
      to_decimal(*seconds),
      can_keep ? fmt::format("Keep {} with it, so that all students get the same.",
                             printable(file.string()))
               : fmt::format("{} cannot be written, so another machine may derive another.",
                             printable(file.string()))));
  for (GroupSpec& group : spec.groups) {
    if (group.test_data != nullptr) group.cpu_seconds = *seconds;
  }
}

}  // namespace algograde
