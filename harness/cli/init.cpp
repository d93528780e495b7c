#include <fmt/core.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/handout/grading_repository.hpp"
#include "harness/course/handout/handout.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

struct InitFlags {
  std::string folder;
  ProblemFlags problems;
  HandoutOptions handout{.seed = kDefaultSeed};
  bool is_for_instructor = false;
};

void refuse_secrets_in_handout(const InitFlags& flags, const Assignment& assignment) {
  std::vector<fs::path> files = spec_files_of(assignment);
  if (!flags.problems.assignment.empty()) files.emplace_back(flags.problems.assignment);
  for (const fs::path& file : files) {
    if (!lies_within(file, flags.folder)) continue;
    throw InputError(fmt::format("{} is inside {}, so students would get it; name a new folder",
                                 printable(file.string()), printable(flags.folder)));
  }
}

ExitStatus run_init(const InitFlags& flags) {
  if (flags.folder.empty()) throw InputError("the folder's name is empty");
  const Assignment assignment = flags.problems.load();
  if (!flags.is_for_instructor) refuse_secrets_in_handout(flags, assignment);
  const FileSet made = flags.is_for_instructor ? make_grading_repository(flags.folder, assignment,
                                                                         flags.problems.assignment,
                                                                         flags.handout.source)
                                               : make_handout(assignment, flags.handout);
  made.write_into(flags.folder);
  for (const std::string& warning : made.warnings) warn(warning);
  const std::string folder = printable(shell_quote(flags.folder));
  print_output(fmt::format("Wrote {} to {}.\n", counted(made.files.size(), "file"), folder) +
               (flags.is_for_instructor
                    ? "Push it to a private repository, and set the secrets ALGOGRADE_SEED and "
                      "STUDENTS_TOKEN there.\n"
                    : fmt::format("Try it as a student: cd {} && ./check\n", folder)));
  return ExitStatus::passed;
}

}  // namespace

void add_init(CommandLine& line) {
  auto [command, flags] = line.add("init", "Write the handout that students start from",
                                   R"(  algograde init handout
  algograde init handout --assignment course/hw3.yaml --language python --source "$URL"
  algograde init course --instructor --assignment course/hw3.yaml --source "$URL")",
                                   run_init);
  command.add_option("DIR", flags.folder, "The folder to write; no file in it is overwritten")
      ->required();
  flags.problems.add_to(command);
  auto* language =
      command.add_option("--language", flags.handout.language, "The language of the stubs")
          ->transform(CLI::IsMember(ids_of(read_toolchains()), CLI::ignore_case));
  command
      .add_option("--source", flags.handout.source,
                  "Where the scripts get algograde: a binary or a git repository")
      ->type_name("URL");
  auto* ships = command.add_flag("--ship-reference", flags.handout.ships_reference,
                                 "Hand out your reference and wrong methods too");
  command
      .add_flag("--instructor", flags.is_for_instructor,
                "Write the CI files of your private grading repository instead")
      ->excludes(language)
      ->excludes(ships);
}

}  // namespace algograde
