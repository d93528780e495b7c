#include <fmt/format.h>

#include "harness/base/support/cache.hpp"
#include "harness/base/support/program.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/execution/languages/cpp/suite_build.hpp"
#include "harness/execution/languages/installation.hpp"
#include "harness/execution/sandbox/find_program.hpp"

namespace algograde {
namespace {

struct DoctorFlags {};

std::string row(const std::string& name, const std::string& state) {
  return fmt::format("  {:<14}{}\n", name, state);
}

std::string file_protection_in_words(const Protections& offered) {
  switch (offered.files) {
    case FileProtection::landlock:
      return fmt::format("yes: Landlock, ABI {}", offered.landlock_abi);
    case FileProtection::mount_namespace:
      return "yes: a private mount namespace, as there is no Landlock";
    case FileProtection::other_user:
      return "in part: another user, who can read and write what every user can; there is no "
             "Landlock";
    default:
      return "NO: there is no Landlock; `grade` and `batch` need --allow-unconfined";
  }
}

ExitStatus run_doctor(const DoctorFlags& /*flags*/) {
  std::string text = "algograde " + program_version() + "\n\nLanguages\n";
  for (const Toolchain& toolchain : read_toolchains()) {
    const auto found = find_installation(toolchain);
    text += row(toolchain.name, found ? found->program.string() + ": " + found->version
                                      : "not found; looked for " + join(toolchain.commands, ", "));
  }
  text +=
      row("Crash lines", find_program("addr2line") ? "addr2line" : "not found; install binutils");

  text += "\nFor GoogleTest suites\n";
  const auto compiler = find_installation(read_toolchains()[0]);
  for (const TestLibrary& library : test_libraries()) {
    text += row(library.name, compiler && is_installed(library, *compiler)
                                  ? "installed"
                                  : fmt::format("not found; on Debian or Ubuntu: apt install {}",
                                                library.package));
  }

  const Protections& offered = protections();
  text += "\nConfinement\n" + row("Files", file_protection_in_words(offered));
  text += row("System calls", offered.filters_system_calls
                                  ? "yes: seccomp denies sockets, signals and tracing"
                                  : "NO: there is no seccomp");
  text += row("User", offered.changes_user ? "yes: each submission runs as a user of its own"
                                           : "unchanged");
  text += row("Limits",
              offered.watches_usage
                  ? "yes: resource limits on CPU time, waiting, memory, output, files and processes"
                  : "in part: wall time, output and file size");
  text += row("Environment", "yes: nothing is inherited");
  text += "\nCache\n  " +
          (cache_folder() ? cache_folder()->string()
                          : "none; set XDG_CACHE_HOME to a folder that can be written") +
          "\n";
  print_output(printable(text));
  return ExitStatus::passed;
}

}  // namespace

void add_doctor(CommandLine& line) {
  line.add("doctor", "Show the compilers found and the confinement in force", "  algograde doctor",
           run_doctor);
}

}  // namespace algograde
