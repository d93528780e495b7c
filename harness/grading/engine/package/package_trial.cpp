#include "harness/grading/engine/package/package_trial.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/engine/endings.hpp"

namespace algograde {
namespace {

/// A package has one limit for all languages, unless the course says otherwise.
double stated_time_factor(const Spec& spec, const Toolchain& toolchain) {
  const Yaml* all = spec.document.find("toolchains");
  const Yaml* own = all != nullptr ? all->find(toolchain.id) : nullptr;
  return own != nullptr && own->find("time_factor") != nullptr ? toolchain.time_factor : 1;
}

}  // namespace

PackageTrial::PackageTrial(const Spec& spec, const OutputValidator& validator,
                           const Sources& sources, Executable executable, double cpu_seconds)
    : spec_(spec),
      package_(*spec.package),
      validator_(validator),
      session_(std::move(executable)),
      // Debug prints are not kept, so they get far more room than the answer.
      limits_{.cpu_seconds = cpu_seconds * stated_time_factor(spec, sources.toolchain),
              .answer_bytes = spec.limits.output_mb * kMegabyte,
              .printed_bytes = 64 * spec.limits.output_mb * kMegabyte,
              .limits_steps = false} {}

PackageTrial::CaseOutcome PackageTrial::judge(const TestData& one) {
  constexpr std::size_t kMostOutputKept = 8192;
  const PackageFolder& folder = *package_.folder;
  const TestCase& test = one.test.value();
  ProgramStart start{test.arguments};
  for (const auto& [name, path] : test.files) start.files[name] = folder.read(path);
  const std::string input = folder.read_data(one.input_file());
  CaseOutcome outcome{.run = session_.run_program(input, limits_, &start)};
  Run& run = outcome.run;
  // The watchdog looks only now and then.
  if (run.ending <= Ending::crashed && run.cpu_seconds > limits_.cpu_seconds)
    run.ending = Ending::out_of_time;
  if (run.crash.banned) {
    outcome.verdict = Verdict::banned;
  } else if (run.ending != Ending::finished) {
    std::tie(outcome.verdict, outcome.reason) = describe_ending(run.ending, limits_, spec_);
  } else {
    outcome.validated = validator_.check(input, folder.read_data(one.answer_file()), run.output,
                                         test.validator_arguments, folder.place(one.input_file()));
    outcome.verdict = outcome.validated.refusal ? Verdict::wrong_answer : Verdict::pass;
    outcome.reason = outcome.validated.refusal.value_or("");
  }
  run.output = run.output.substr(0, kMostOutputKept);
  run.output.shrink_to_fit();
  return outcome;
}

const PackageTrial::CaseOutcome& PackageTrial::run(const TestData& one) {
  const std::string& identity = one.test.value().identity;
  if (!by_identity_.contains(identity)) by_identity_.emplace(identity, judge(one));
  return by_identity_.at(identity);
}

double PackageTrial::score_of(const TestData& one, const CaseOutcome& outcome) const {
  const TestCase& test = one.test.value();
  if (outcome.verdict != Verdict::pass) return test.reject_score;
  if (!test.takes_validators_score) return test.accept_score;
  const Validated& said = outcome.validated;
  const double score = said.score.value_or(test.accept_score * said.multiplier.value_or(1));
  if (std::isfinite(score) && score <= test.accept_score + 1e-6 &&
      (score >= 0 || package_.is_legacy))
    return score;
  throw ProblemFault(
      spec_.id,
      fmt::format("it accepts {}, and gives {}", printable(one.name),
                  std::isfinite(score) ? "a score that the case cannot have: " + to_decimal(score)
                                       : "no score in score.txt"),
      "the output validator");
}

PackageTrial::Outcome PackageTrial::evaluate(const TestData& data) {
  if (data.test) {
    const CaseOutcome& outcome = run(data);
    const bool passes = outcome.verdict == Verdict::pass;
    return {passes, score_of(data, outcome), 1, passes ? nullptr : &data};
  }
  if (groups_.contains(&data)) return groups_.at(&data);
  for (const std::string& need : data.needs) {
    if (!evaluate(*package_.data.find(need)).is_accepted)
      return groups_[&data] = {.is_accepted = false, .unmet_need = need};
  }
  Outcome whole;
  std::vector<double> scores;
  bool accepts_any = false;
  for (const TestData& part : data.parts) {
    const Outcome outcome = evaluate(part);
    scores.push_back(outcome.score);
    whole.cases += outcome.cases;
    if (whole.first_failure == nullptr) whole.first_failure = outcome.first_failure;
    if (whole.unmet_need.empty()) whole.unmet_need = outcome.unmet_need;
    whole.is_accepted &= outcome.is_accepted;
    accepts_any |= outcome.is_accepted;
    if (!outcome.is_accepted && data.stops_at_rejection) break;
  }
  whole.is_accepted |= data.acceptance == TestData::Acceptance::always ||
                       (data.acceptance == TestData::Acceptance::if_any && accepts_any);
  // The cases before the one that ended a group earn nothing: their order is an accident.
  const bool is_cut_short =
      !whole.is_accepted && data.stops_at_rejection &&
      std::ranges::any_of(data.parts, [](const TestData& part) { return part.test.has_value(); });
  whole.score = is_cut_short ? 0 : std::max(data.score_from(scores, whole.is_accepted), 0.0);
  return groups_[&data] = whole;
}

}  // namespace algograde
