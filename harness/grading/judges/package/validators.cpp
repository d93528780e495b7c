#include "harness/grading/judges/package/validators.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/token_comparison.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostMessageBytes = 600;

std::string on_one_line(std::string_view message) {
  return excerpt(replace_all(trim(message), "\n", " "), kMostMessageBytes);
}

std::optional<double> number_in(const ValidatorProgram::Reply& reply, const char* file,
                                const ValidatorProgram& program) {
  if (!reply.feedback.contains(file)) return std::nullopt;
  const std::optional<double> number = parse_real(trim(reply.feedback.at(file)));
  if (!number || !std::isfinite(*number))
    program.fail(fmt::format("writes \"{}\" to {}, where a number belongs",
                             excerpt(reply.feedback.at(file)), file));
  return number;
}

}  // namespace

OutputValidator::OutputValidator(const Spec& spec) {
  for (const PackageProgram& program : spec.package->output_validators)
    programs_.emplace_back(spec, program, "the output validator");
}

void OutputValidator::prepare() const {
  for (ValidatorProgram& program : programs_) program.prepare();
}

Validated OutputValidator::check(std::string_view input, std::string_view answer,
                                 std::string_view output, const Words& arguments,
                                 const std::string& source) const {
  Validated validated;
  if (!is_custom()) {
    validated.refusal = TokenComparison(arguments, source).difference(output, answer);
    validated.judge_message = validated.refusal.value_or("");
  }
  for (ValidatorProgram& program : programs_) {
    ValidatorProgram::Reply reply = program.run({output, {input, answer}, arguments});
    validated.judge_message += reply.feedback["judgemessage.txt"];
    if (reply.exit_status == kValidatorRejects) {
      const std::string for_team = on_one_line(reply.feedback["teammessage.txt"]);
      const std::string said = for_team.empty() ? on_one_line(validated.judge_message) : for_team;
      validated.refusal = said.empty() ? "The problem's validator does not accept your output."
                                       : "The problem's validator says: " + said;
      break;
    }
    if (reply.exit_status != kValidatorAccepts) {
      program.fail(fmt::format(
          "{} on {}; it must end with 42 or 43. {}",
          reply.exit_status ? fmt::format("ends with status {}", *reply.exit_status)
                            : "crashes or passes a limit",
          source,
          on_one_line(reply.feedback["judgeerror.txt"] + validated.judge_message + reply.printed)));
    }
    if (const auto score = number_in(reply, "score.txt", program)) validated.score = score;
    if (const auto share = number_in(reply, "score_multiplier.txt", program))
      validated.multiplier = share;
  }
  return validated;
}

InputValidators::InputValidators(const Spec& spec) {
  for (const PackageProgram& program : spec.package->input_validators) {
    if (program.can_run()) programs_.emplace_back(spec, program, "an input validator");
  }
}

std::optional<std::string> InputValidators::refusal_of(std::string_view input,
                                                       const ArgumentsByName& arguments) const {
  for (ValidatorProgram& program : programs_) {
    ValidatorProgram::Call call{input};
    for (const auto& [name, own] : arguments) {
      if (name.empty() || name == program.name() || name == fs::path(program.name()).stem())
        call.arguments = own;
    }
    const ValidatorProgram::Reply reply = program.run(call);
    if (reply.exit_status != kValidatorAccepts)
      return fmt::format("{} does not accept it. {}", printable(program.name()),
                         on_one_line(reply.printed));
  }
  return std::nullopt;
}

}  // namespace algograde
