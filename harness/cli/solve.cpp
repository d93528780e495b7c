#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/given_case.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/exam/drawing/subject.hpp"
#include "harness/exam/drawing/textbook_instance.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "harness/report/pages/lesson_view.hpp"

namespace algograde {
namespace {

struct SolveFlags {
  std::string problem;
  std::string file = "-";
  bool explains = false;
  std::string format;
  std::string output;
  std::string group;
};

Lesson lesson_or_apology(const Judge& judge, const Instance& instance) {
  if (auto lesson = judge.lesson(instance)) return *lesson;
  return {{"No steps",
           !judge.knows_method()
               ? "This problem has a reference solution, and no worked method."
               : fmt::format("Steps are shown for instances of at most {} rows.", kMostRowsShown)}};
}

ExitStatus run_solve(const SolveFlags& flags) {
  require_writable(flags.output);
  Spec loaded = load_spec(flags.problem);
  // With no input there is nothing to wait for.
  const bool takes_none =
      loaded.has_instance() && loaded.instance.slots.empty() && flags.file == "-";
  const bool takes_input = !takes_none && (loaded.has_instance() || !loaded.functions.empty());
  GivenCase given = takes_input ? GivenCase::read(flags.file) : GivenCase();
  const std::string as_given = given.input;
  const std::optional<TextbookInstance> textbook = read_textbook_instance(loaded, given.input);
  if (textbook) {
    loaded.index_base = textbook->notation;
    given.input = textbook->text;
  }
  const Problem whole(loaded, "");
  const Problem& problem = problem_taking_input(whole, {flags.group});
  const Spec& spec = problem.spec();
  const Instance instance = takes_input ? given.instance_of(problem) : Instance();
  const Answer answer = problem.judge().solve(instance);
  std::string text = !textbook             ? format_answer(spec.answer, answer)
                     : answer.is_integer() ? spec.index_base.amount(answer.integer()) + "\n"
                                           : Subject(spec, spec.index_base).written(answer) + "\n";
  if (flags.format == "html" || (flags.format.empty() && flags.output.ends_with(".html"))) {
    text = render_template(
        "harness/report/pages/templates/lesson_page.html",
        {{"title", spec.title},
         {"input", textbook ? as_given : format_instance(spec.instance, instance)},
         {"steps",
          flags.explains ? lesson_as_html(lesson_or_apology(problem.judge(), instance)) : ""},
         {"answer", text}});
  } else if (flags.explains) {
    text = lesson_as_text(lesson_or_apology(problem.judge(), instance)) + "\nAnswer:\n" + text;
  }
  print_output(text, flags.output);
  return ExitStatus::passed;
}

}  // namespace

void add_solve(CommandLine& line) {
  auto [command, flags] = line.add("solve", "Print the reference answer for an instance",
                                   R"(  echo 4 1 4 5 4 | algograde solve wis
  echo A 0.5 B 0.3 C 0.2 | algograde solve huffman --explain
  algograde solve optimal_bst keys.txt --explain --format html -o lecture.html)",
                                   run_solve);
  command.add_option("PROBLEM", flags.problem, "A bundled id or a spec")->required();
  command.add_option("--group", flags.group, "The function, where the problem has several")
      ->type_name("NAME");
  command.add_option("FILE", flags.file, "The instance; standard input by default");
  command.add_flag("--explain", flags.explains, "Show the method step by step");
  command.add_option("--format", flags.format, "Text by default")
      ->check(CLI::IsMember({"text", "html"}));
  command.add_option("-o,--output", flags.output, "Write to a file")->type_name("FILE");
}

}  // namespace algograde
