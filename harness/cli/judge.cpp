#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/given_case.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

struct JudgeFlags {
  std::string problem;
  std::string input;
  std::string output;
  std::string answer;
  std::string group;
};

ExitStatus run_judge(const JudgeFlags& flags) {
  const Problem whole(load_spec(flags.problem), "");
  const Problem& problem = problem_taking_input(whole, {flags.group});
  const Spec& spec = problem.spec();
  std::optional<std::string> reason;
  GivenCase::read(flags.input, flags.answer).with_case(problem, [&](const Case& one) {
    const auto read = parse_answer(spec.answer, spec.instance, one.instance,
                                   read_text_file(flags.output, kMostInstanceBytes), spec.prompts);
    const auto* answer = std::get_if<Answer>(&read);
    reason = answer != nullptr ? problem.judge().why_wrong(one.instance, *answer, *one.best)
                               : std::get<Unreadable>(read).reason;
  });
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
  command.add_option("--group", flags.group, "The function, where the problem has several")
      ->type_name("NAME");
  command.add_option("INPUT", flags.input, "The instance")->required();
  command.add_option("OUTPUT", flags.output, "The answer to judge; - is standard input")
      ->required();
  command
      .add_option("--answer", flags.answer,
                  "One right answer, needed where the spec has no reference")
      ->type_name("FILE");
}

}  // namespace algograde
