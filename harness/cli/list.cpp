#include <fmt/format.h>

#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/handout/statement.hpp"
#include "harness/problem/spec/bundled_problems.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

struct ListFlags {
  std::string problem;
};

ExitStatus run_list(const ListFlags& flags) {
  if (!flags.problem.empty()) {
    const Spec spec = load_spec(flags.problem);
    warn_about(spec);
    print_output(printable(statement_of(spec)));
    return ExitStatus::passed;
  }
  const std::vector<std::string> ids = bundled_problem_ids();
  const std::size_t width = std::ranges::max(ids, {}, &std::string::size).size();
  std::string text;
  for (const std::string& id : ids)
    text += fmt::format("{:<{}}  {}\n", id, width, load_spec(id).title);
  print_output(text);
  return ExitStatus::passed;
}

}  // namespace

void add_list(CommandLine& line) {
  auto [command, flags] = line.add("list", "Show the bundled problems, or one problem's statement",
                                   "  algograde list\n  algograde list wis", run_list);
  command.add_option("PROBLEM", flags.problem, "A bundled id or a spec");
}

}  // namespace algograde
