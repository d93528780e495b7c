#include <fmt/format.h>
#include <sys/stat.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/random.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/autograder/autolab.hpp"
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
  std::string platform;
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

FileSet files_for_autolab(const InitFlags& flags) {
  const ShippedAssignment shipped =
      ship_assignment(flags.problems.assignment, flags.problems.named());
  const std::optional<std::string> seed = chosen_seed("");
  FileSet made;
  for (ZipEntry& file : autolab_files(shipped, seed ? *seed : draw_secret_seed()))
    made.files[file.name] = std::move(file.bytes);
  umask(S_IRWXG | S_IRWXO);  // the tar holds the seed and the references
  return made;
}

/// The files, and what to do with them.
std::pair<FileSet, std::string> files_for(const InitFlags& flags) {
  const Assignment assignment = flags.problems.load();
  const auto repository = [&](const std::string& templates) {
    return make_grading_repository(flags.folder, assignment, flags.problems.assignment,
                                   flags.handout.source, templates);
  };
  if (flags.platform == "autolab") {
    return {files_for_autolab(flags),
            "Upload both to the assessment's autograder, and name its problems like the ids."};
  }
  if (flags.platform == "classroom50") {
    warn("Classroom 50 publishes this folder, so students can read every reference and case in it");
    return {repository("classroom50"), "Commit it as CLASSROOM/autograders/ASSIGNMENT/."};
  }
  if (flags.is_for_instructor) {
    return {repository("instructor"),
            "Push it to a private repository, and set the secrets ALGOGRADE_SEED and "
            "STUDENTS_TOKEN there."};
  }
  refuse_secrets_in_handout(flags, assignment);
  return {
      make_handout(assignment, flags.handout),
      fmt::format("Try it as a student: cd {} && ./check", printable(shell_quote(flags.folder)))};
}

ExitStatus run_init(const InitFlags& flags) {
  if (flags.folder.empty()) throw InputError("the folder's name is empty");
  const auto [made, next_step] = files_for(flags);
  made.write_into(flags.folder, "init");
  for (const std::string& warning : made.warnings) warn(warning);
  print_output(fmt::format("Wrote {} to {}.\n{}\n", counted(made.files.size(), "file"),
                           printable(shell_quote(flags.folder)), next_step));
  return ExitStatus::passed;
}

}  // namespace

void add_init(CommandLine& line) {
  auto [command, flags] = line.add("init", "Write the handout that students start from",
                                   R"(  algograde init handout
  algograde init handout --assignment course/hw3.yaml --language python --source "$URL"
  algograde init course --instructor --assignment course/hw3.yaml --source "$URL"
  algograde init autolab --platform autolab --assignment course/hw3.yaml)",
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
  command.add_option("--platform", flags.platform, "Write this platform's autograder instead")
      ->transform(CLI::IsMember({"autolab", "classroom50"}, CLI::ignore_case))
      ->excludes(language)
      ->excludes(ships);
}

}  // namespace algograde
