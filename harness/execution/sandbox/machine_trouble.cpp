#include "harness/execution/sandbox/machine_trouble.hpp"

#include <fmt/format.h>
#include <sys/statvfs.h>
#include <sys/wait.h>

#include <csignal>
#include <string>
#include <vector>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

[[noreturn]] void throw_killed(std::string_view process) {
  throw GraderFault(
      fmt::format("{} was killed from outside; this machine may be short of memory", process));
}

}  // namespace

void require_room_in(const fs::path& folder, std::uint64_t bytes) {
  constexpr fsfilcnt_t kFewestFreeFiles = 8;
  struct statvfs disk {};
  if (statvfs(folder.c_str(), &disk) != 0) return;
  // A file system that has no such limit gives 0 as its total.
  const bool lacks_bytes = disk.f_blocks > 0 && disk.f_bavail * disk.f_frsize < bytes;
  if (lacks_bytes || (disk.f_files > 0 && disk.f_favail < kFewestFreeFiles))
    throw GraderFault(fmt::format("the disk that holds {} {}",
                                  printable(folder.parent_path().string()),
                                  lacks_bytes ? "is full" : "has no room for more files"));
}

void require_no_kill_from_outside(int wait_status, std::string_view process) {
  for (const int signal : {SIGKILL, SIGTERM, SIGINT, SIGHUP, SIGQUIT}) {
    if (WIFSIGNALED(wait_status) && WTERMSIG(wait_status) == signal) throw_killed(process);
  }
}

void require_no_killed_part(std::string_view output) {
  const std::vector<std::string_view> lines = split_lines(output);
  if (lines.size() < 2 || lines.back() != "compilation terminated.") return;
  // A message that the source has made starts with its place, and goes on after its own words.
  const std::string_view news = lines[lines.size() - 2];
  for (const char* signal : {"Killed", "Terminated", "Interrupt", "Hangup", "Quit"}) {
    if (news.starts_with("collect2: ") && news.ends_with(fmt::format("[{}]", signal)))
      throw_killed("the linker");
    for (const char* part : {"cc1plus", "cc1", "as", "collect2"}) {
      if (news.ends_with(
              fmt::format(": fatal error: {} signal terminated program {}", signal, part)))
        throw_killed("the compiler");
    }
  }
}

}  // namespace algograde
