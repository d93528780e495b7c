#include "harness/execution/languages/installation.hpp"

#include <fmt/format.h>

#include <array>
#include <fstream>
#include <map>
#include <mutex>

#include "harness/base/support/cache.hpp"
#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/sandbox/find_program.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {
namespace {

/// The parts of the system that tools need. Not /usr/share, /usr/src or /opt, where a course's own
/// files may be.
std::vector<fs::path> files_needed_by(const fs::path& program) {
  std::vector<fs::path> files = {"/etc/ld.so.cache", "/etc/alternatives"};
  const fs::path prefix = fs::canonical(program).parent_path().parent_path();
  std::vector<fs::path> prefixes = {"/", "/usr", "/usr/local"};
  if (!prefix.string().starts_with("/usr/lib/") && std::ranges::count(prefixes, prefix) == 0) {
    prefixes.push_back(prefix);
  }
  for (const fs::path& base : prefixes) {
    // The last two hold the C library of conda's compilers.
    for (const char* part : {"bin", "lib", "lib64", "libexec", "include", "conf",
                             "x86_64-conda-linux-gnu", "aarch64-conda-linux-gnu"}) {
      files.push_back(base / part);
    }
  }
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator("/etc", ignored)) {
    if (entry.path().filename().string().starts_with("java")) files.push_back(entry.path());
  }
  const std::string place = program.parent_path().string() + "/";
  if (std::ranges::none_of(
          files, [&](const fs::path& file) { return place.starts_with(file.string() + "/"); })) {
    files.push_back(program);
  }
  return files;
}

std::string file_identity(const fs::path& program) {
  return fmt::format(
      "{} {} {}", fs::canonical(program).string(), fs::file_size(program),
      static_cast<long long>(fs::last_write_time(program).time_since_epoch().count()));
}

/// A script, or a link to a program of another name, may stand for something else tomorrow.
bool speaks_for_itself(const fs::path& program) {
  const fs::path file = fs::canonical(program);
  std::array<char, 4> start{};
  std::ifstream(file, std::ios::binary).read(start.data(), start.size());
  return std::string_view(start.data(), start.size()) == "\177ELF" && lies_within(file, "/usr") &&
         contains(file.filename().string(), program.filename().string());
}

/// Starting a program to ask costs more than all else in the check of an unchanged file.
std::optional<std::string> identify_once(fs::path& program, const Language& language) {
  if (!speaks_for_itself(program)) return language.identify(program);
  const std::string key = "tool-" + Hash{program.string(), file_identity(program)}.hex();
  if (const auto known = read_cached(key)) {
    program = known->substr(0, known->find('\0'));
    return known->substr(known->find('\0') + 1);
  }
  std::optional<std::string> answer = language.identify(program);
  if (answer) write_cached(key, program.string() + '\0' + *answer);
  return answer;
}

std::optional<Installation> examine(fs::path program, const Language& language) {
  const std::optional<std::string> answer = identify_once(program, language);
  if (!answer) return std::nullopt;
  return Installation{.program = program,
                      .version = answer->substr(0, answer->find('\n')),
                      .identity = file_identity(program) + " " + *answer,
                      .files = files_needed_by(program)};
}

}  // namespace

std::optional<std::string> ask_tool(std::vector<std::string> command) {
  const Launch launch{
      .command = std::move(command),
      .environment = inherited_variables({"PATH", "HOME", "PYENV_ROOT", "PYENV_VERSION"}),
      .folder = "/"};
  const ToolRun run = run_tool(launch);
  return run.succeeded ? std::optional(run.output) : std::nullopt;
}

std::optional<Installation> find_installation(const Toolchain& toolchain) {
  static std::mutex mutex;
  static std::map<std::vector<std::string>, std::optional<Installation>> found;
  const std::lock_guard lock(mutex);
  if (found.contains(toolchain.commands)) return found[toolchain.commands];
  std::optional<Installation> installation;
  for (const std::string& command : toolchain.commands) {
    const auto program = find_program(command);
    if (program) installation = examine(*program, language_of(toolchain));
    if (installation) break;
  }
  return found[toolchain.commands] = installation;
}

Installation require_installation(const Toolchain& toolchain) {
  if (auto installation = find_installation(toolchain)) return *installation;
  throw GraderFault(
      fmt::format("{} cannot be graded here: no working {} was found. `algograde "
                  "doctor` shows what is installed.",
                  toolchain.name, printable(join(toolchain.commands, " or "))));
}

Launch compiler_launch(const Installation& installation, const fs::path& home,
                       const fs::path& folder, const fs::path& output) {
  Launch launch{
      .command = {installation.program},
      .environment = {"PATH=" + installation.program.parent_path().string() + ":/usr/bin:/bin",
                      "LC_ALL=C.UTF-8", "TMPDIR=" + output.string(), "SOURCE_DATE_EPOCH=0"},
      .folder = folder,
      .access = Access{installation.files, output, true, true},
      .home = home,
      .stack_bytes = 64 * kMegabyte,
      .file_bytes = 256 * kMegabyte};
  if (folder != output) launch.access->readable.push_back(folder);
  return launch;
}

}  // namespace algograde
