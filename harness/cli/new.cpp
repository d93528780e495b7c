#include <fmt/format.h>

#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/authoring/new_problem.hpp"

namespace algograde {
namespace {

struct NewFlags {
  std::string folder;
  std::string kind = kinds_of_problem()[0];
};

ExitStatus run_new(const NewFlags& flags) {
  const std::vector<std::string> names = write_new_problem(flags.folder, flags.kind);
  // A bare name could be taken for the bundled problem of that id.
  const std::string spec = (fs::path(flags.folder) / "spec.yaml").string();
  print_output(
      printable(fmt::format("Wrote a working problem to {}:\n  {}\nEdit it, and after each change "
                            "run: algograde validate {}\n",
                            flags.folder, join(names, "\n  "), shell_quote(spec))));
  return ExitStatus::passed;
}

}  // namespace

void add_new(CommandLine& line) {
  auto [command, flags] = line.add("new", "Start a problem of your own from a small working one",
                                   "  algograde new best_run/\n  algograde validate best_run/\n  "
                                   "algograde new stack/ --kind class",
                                   run_new);
  command.add_option("DIR", flags.folder, "The folder to write; its name becomes the problem's id")
      ->required();
  command
      .add_option("--kind", flags.kind,
                  "What students write: a function or program, a class, several functions, a "
                  "program on files, or code for GoogleTest tests")
      ->check(CLI::IsMember(kinds_of_problem()));
}

}  // namespace algograde
