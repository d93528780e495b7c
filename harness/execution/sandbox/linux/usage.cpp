#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {
namespace {

/// proc(5) numbers the fields from 1. These are the third and all after it, since the second is the
/// program's name, which may hold anything.
std::string status_fields(const fs::path& task) {
  const FileDescriptor file(open((task / "stat").c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 1024> buffer{};
  const ssize_t size = read(file.get(), buffer.data(), buffer.size());
  const std::string_view line(buffer.data(), std::max<ssize_t>(size, 0));
  return std::string(trim(line.substr(line.rfind(')') + 1)));
}

bool wants_core(std::string_view fields) {
  return fields.starts_with('R') || fields.starts_with('D');
}

/// A process shows the state of its first thread, which often only waits for the others.
bool has_thread_wanting_core(const fs::path& process) {
  std::error_code gone;
  for (fs::directory_iterator task(process / "task", gone), end; !gone && task != end;
       task.increment(gone)) {
    if (wants_core(status_fields(task->path()))) return true;
  }
  return false;
}

void add_usage_of(const std::string& process, Usage& usage) {
  const std::string line = status_fields("/proc/" + process);
  const std::vector<std::string_view> fields = split_words(line);
  if (fields.size() < 22) return;
  const auto field = [&](std::size_t number) {
    return parse_integer(fields[number - 3]).value_or(0);
  };
  usage.is_runnable |=
      wants_core(line) || (field(20) > 1 && has_thread_wanting_core("/proc/" + process));
  usage.cpu_seconds += static_cast<double>(field(14) + field(15) + field(16) + field(17)) /
                       static_cast<double>(sysconf(_SC_CLK_TCK));
  usage.memory_bytes += field(24) * sysconf(_SC_PAGESIZE);
}

}  // namespace

Usage usage_of_group(pid_t group) {
  Usage usage;
  const std::unique_ptr<DIR, int (*)(DIR*)> processes(opendir("/proc"), closedir);
  while (const dirent* entry = processes ? readdir(processes.get()) : nullptr) {
    const auto id = parse_integer(entry->d_name);
    if (id && getpgid(static_cast<pid_t>(*id)) == group) add_usage_of(entry->d_name, usage);
  }
  return usage;
}

}  // namespace algograde
