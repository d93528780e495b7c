#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/grading/judges/oracle.hpp"
#include "harness/problem/model/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

struct JudgeFlags {
  std::string problem;
  std::string input;
  std::string output;
  std::string answer;
};

/// From the reference where there is one, and then the answer given must agree with it.
Worth worth_to_match(const Oracle& oracle, const Instance& instance,
                     const std::string& answer_file) {
  if (answer_file.empty()) return oracle.best_worth(instance);
  const auto refusal = [&](const std::string& reason) {
    return InputError(printable(answer_file) + ": the expected answer is itself not right. " +
                      reason);
  };
  const auto read = parse_answer(oracle.spec().answer, instance,
                                 read_text_file(answer_file, kMostInstanceBytes), Prompts::reject);
  if (const auto* unreadable = std::get_if<Unreadable>(&read)) throw refusal(unreadable->reason);
  const auto assessed = oracle.assess(instance, std::get<Answer>(read));
  if (const auto* illegal = std::get_if<Illegal>(&assessed)) throw refusal(illegal->reason);
  if (!oracle.can_solve()) return std::get<Worth>(assessed);
  Worth best = oracle.best_worth(instance);
  if (const auto reason = oracle.judge(instance, std::get<Answer>(read), best))
    throw refusal(*reason);
  return best;
}

ExitStatus run_judge(const JudgeFlags& flags) {
  const Spec spec = load_spec(flags.problem);
  const auto oracle = make_oracle(spec);
  const Instance instance =
      parse_instance(spec.instance, read_text_file(flags.input, kMostInstanceBytes), flags.input);
  const Worth best = worth_to_match(*oracle, instance, flags.answer);
  const auto read = parse_answer(spec.answer, instance,
                                 read_text_file(flags.output, kMostInstanceBytes), spec.prompts);
  const auto* answer = std::get_if<Answer>(&read);
  const std::optional<std::string> reason = answer != nullptr
                                                ? oracle->judge(instance, *answer, best)
                                                : std::get<Unreadable>(read).reason;
  print_output(printable(reason.value_or("The answer is right.")) + "\n");
  return reason ? ExitStatus::lost_marks : ExitStatus::passed;
}

}  // namespace

void add_judge(CommandLine& line) {
  auto [command, flags] = line.add("judge", "Say whether one answer to one instance is right",
                                   R"(  algograde judge wis input.txt output.txt
  ./solution < 1.in | algograde judge spec.yaml 1.in - --answer 1.ans)",
                                   run_judge);
  command.add_option("PROBLEM", flags.problem, "A bundled id or a spec")->required();
  command.add_option("INPUT", flags.input, "The instance")->required();
  command.add_option("OUTPUT", flags.output, "The answer to judge; - is standard input")
      ->required();
  command
      .add_option("--answer", flags.answer,
                  "One right answer, needed where the spec has no reference")
      ->type_name("FILE");
}

}  // namespace algograde
