#include "harness/course/authoring/package_validation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <variant>

#include "harness/base/support/parallel.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/grading/engine/package/package_trial.hpp"
#include "harness/problem/spec/package/package_reading.hpp"
#include "harness/problem/spec/package/package_spec.hpp"

namespace algograde {
namespace {

Judgement judgement_of(Verdict verdict) {
  if (verdict == Verdict::pass) return Judgement::accepted;
  if (verdict == Verdict::wrong_answer) return Judgement::wrong_answer;
  return verdict == Verdict::timeout ? Judgement::too_slow : Judgement::run_time_error;
}

std::string names_of(const std::vector<Judgement>& judgements) {
  Words names;
  for (const Judgement one : judgements)
    names.push_back(judgement_names()[static_cast<std::size_t>(one)]);
  return join(names, " or ");
}

/// What one submission showed.
struct SubmissionFindings {
  Validation::Row row;
  Words errors;
  Words warnings;
};

class SubmissionCheck {
 public:
  /// With `trusts_first_failure`, a submission that first fails as it should is run no further.
  SubmissionCheck(const Package& package, const Sources& sources, PackageTrial& trial,
                  bool trusts_first_failure)
      : package_(package),
        sources_(sources),
        trial_(trial),
        trusts_first_failure_(trusts_first_failure) {}

  std::optional<std::string> surprise(const Expectation& wanted) {
    if (auto found = surprise_in_cases(wanted)) return found;
    if (!wanted.score && !wanted.is_partial) return std::nullopt;
    const auto is_named = [&](const TestData* one) {
      return wanted.pattern.empty() || matches_pattern(wanted.pattern, one->name);
    };
    if (std::ranges::none_of(package_.data.cases(), is_named))
      return fmt::format("has a `score` for {}, which names no test data", excerpt(wanted.pattern));
    return surprise_in_scores(wanted, package_.data);
  }

 private:
  /// Of the outermost groups that the pattern names.
  std::optional<std::string> surprise_in_scores(const Expectation& wanted, const TestData& group) {
    if (!wanted.pattern.empty() && !matches_pattern(wanted.pattern, group.name)) {
      for (const TestData& part : group.parts) {
        if (auto found = surprise_in_scores(wanted, part)) return found;
      }
      return std::nullopt;
    }
    const double score = trial_.evaluate(group).score;
    const bool fits =
        wanted.score
            ? score >= wanted.score->first - 1e-6 && score <= wanted.score->second + 1e-6
            : score < group.best_score() && (score > 0 || trial_.evaluate(group).is_accepted);
    if (fits) return std::nullopt;
    return fmt::format("scores {} of {}, and should get {}", to_two_places(score),
                       to_two_places(group.best_score()),
                       wanted.score
                           ? fmt::format("from {} to {}", wanted.score->first, wanted.score->second)
                           : "a part");
  }

  std::optional<std::string> surprise_in_cases(const Expectation& wanted) {
    const auto is_among = [](Judgement one, const std::vector<Judgement>& all) {
      return std::ranges::count(all, one) > 0;
    };
    bool has_required = wanted.required.empty();
    bool has_message = wanted.message.empty();
    bool has_failed = false;
    for (const TestData* one : package_.data.cases()) {
      if (has_required && has_message && wanted.permitted.empty()) break;
      if (!wanted.pattern.empty() && !matches_pattern(wanted.pattern, one->name)) continue;
      const PackageTrial::CaseOutcome& outcome = trial_.run(*one);
      const Judgement got = judgement_of(outcome.verdict);
      if (!wanted.permitted.empty() && !is_among(got, wanted.permitted))
        return fmt::format("gets {} on {}, where it may get {}. {}", names_of({got}),
                           printable(one->name), names_of(wanted.permitted), reason_of(outcome));
      has_required |= is_among(got, wanted.required);
      has_message |= contains(outcome.validated.judge_message, wanted.message);
      if (got == Judgement::accepted || std::exchange(has_failed, true)) continue;
      if (trusts_first_failure_ && is_among(got, wanted.required) && has_message) break;
    }
    if (!has_required)
      return fmt::format("gets {} on no test case{}", names_of(wanted.required),
                         wanted.pattern.empty() ? "" : " of " + excerpt(wanted.pattern));
    if (!has_message) return fmt::format("never gets the message \"{}\"", excerpt(wanted.message));
    return std::nullopt;
  }

  std::string reason_of(const PackageTrial::CaseOutcome& outcome) const {
    return outcome.verdict == Verdict::crash
               ? cause_of_crash(outcome.run, trial_.executable(), sources_).words
               : outcome.reason;
  }

  const Package& package_;
  const Sources& sources_;
  PackageTrial& trial_;
  bool trusts_first_failure_;
};

void fill_row(const Spec& spec, PackageTrial& trial, Validation::Row& row) {
  const TestData* failed = nullptr;
  for (const GroupSpec& group : spec.groups) {
    if (group.test_data == nullptr) continue;
    const PackageTrial::Outcome outcome = trial.evaluate(*group.test_data);
    row.groups.push_back({outcome.cases > 0 ? 1U : 0U, outcome.first_failure != nullptr ? 1U : 0U});
    if (failed == nullptr) failed = outcome.first_failure;
  }
  row.outcome = name_of(failed != nullptr ? trial.run(*failed).verdict : Verdict::pass);
  if (spec.package->is_scoring)
    row.outcome += ", " + to_two_places(trial.evaluate(spec.package->data).score);
}

SubmissionFindings check_submission(const Spec& spec, const OutputValidator& validator,
                                    const ExampleSubmission& submission, bool is_quick) {
  const Package& package = *spec.package;
  const std::string name = printable(submission.program.name);
  SubmissionFindings findings{{name, name_of(Verdict::compile_error)}};
  const Sources sources = sources_of_program(spec, submission.program);
  BuildResult built = build(request_for(spec, sources, Checks::none));
  if (const auto* error = std::get_if<CompileError>(&built)) {
    findings.errors.push_back(fmt::format("{} does not compile: {}", name, error->message));
    return findings;
  }
  PackageTrial trial(spec, validator, sources, std::get<Executable>(std::move(built)),
                     time_limit_of(spec).value());
  fill_row(spec, trial, findings.row);
  SubmissionCheck check(package, sources, trial, package.is_legacy || is_quick);
  for (const Expectation& expectation : submission.expectations) {
    if (const auto surprise = check.surprise(expectation))
      findings.errors.push_back(name + " " + *surprise);
  }
  if (!submission.is_accepted() || !findings.errors.empty()) return findings;
  double slowest = 0;
  for (const TestData* one : package.data.cases())
    slowest = std::max(slowest, trial.run(*one).run.cpu_seconds);
  if (slowest > kNearLimit * trial.cpu_seconds())
    findings.warnings.push_back(
        fmt::format("{} is right and comes near a limit: {:.0f}% of the time limit.", name,
                    100 * slowest / trial.cpu_seconds()));
  if (trial.evaluate(package.data).score < package.data.best_score() * (1 - 1e-9))
    findings.warnings.push_back(name + " is accepted, and does not get full marks.");
  return findings;
}

void check_inputs(const Spec& spec, Validation& validation) {
  constexpr std::size_t kMostErrors = 5;
  const Package& package = *spec.package;
  for (const PackageProgram& program : package.input_validators) {
    if (!program.can_run())
      validation.notes.push_back(
          fmt::format("The input validator {} is in another language, and was not run.",
                      printable(program.name)));
  }
  const InputValidators validators(spec);
  std::set<std::pair<std::string, ArgumentsByName>> seen;
  for (const TestData* one : package.data.cases()) {
    const TestCase& test = one->test.value();
    if (!seen.emplace(test.identity, test.input_validator_arguments).second) continue;
    if (spec.has_instance()) require_described(spec, *one);
    const auto refusal = validators.refusal_of(package.folder->read_data(one->input_file()),
                                               test.input_validator_arguments);
    if (refusal)
      validation.errors.push_back(package.folder->place(one->input_file()) + ": " + *refusal);
    if (validation.errors.size() >= kMostErrors) return;
  }
}

}  // namespace

Validation validate_package(const Spec& spec, const ValidationOptions& options) {
  const Package& package = *spec.package;
  Validation validation{.problem = spec.id, .cases = package.data.cases().size()};
  for (const GroupSpec& group : spec.groups) {
    if (group.test_data != nullptr) validation.groups.push_back(group.name);
  }
  validation.notes.push_back(
      fmt::format("The time limit is {} s.", to_decimal(time_limit_of(spec).value())));
  std::vector<const ExampleSubmission*> chosen;
  Words left_out;
  for (const ExampleSubmission& submission : package.submissions) {
    const PackageProgram& program = submission.program;
    if (!options.selects(program.name)) continue;
    if (program.can_run() && allows(spec, {.id = program.language}) &&
        !submission.expectations.empty()) {
      chosen.push_back(&submission);
    } else {
      left_out.push_back(printable(program.name));
    }
  }
  if (!left_out.empty())
    validation.notes.push_back("Left out, for their language or a folder with no verdict: " +
                               join(left_out, ", "));
  if (options.only.empty() && !options.is_quick) check_inputs(spec, validation);

  const OutputValidator validator(spec);
  std::vector<SubmissionFindings> findings(chosen.size());
  for_each_in_parallel(chosen.size(), options.jobs, [&](std::size_t index) {
    if (options.progress) options.progress(spec.id + ": " + chosen[index]->program.name);
    findings[index] = check_submission(spec, validator, *chosen[index], options.is_quick);
  });
  for (SubmissionFindings& one : findings) {
    one.row.groups.resize(validation.groups.size());
    validation.rows.push_back(std::move(one.row));
    std::ranges::move(one.errors, std::back_inserter(validation.errors));
    std::ranges::move(one.warnings, std::back_inserter(validation.warnings));
  }
  return validation;
}

}  // namespace algograde
