#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include <array>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {
namespace {

void add_usage_of(const std::string& process, Usage& usage) {
  const FileDescriptor file(open(("/proc/" + process + "/stat").c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 1024> buffer{};
  const ssize_t size = read(file.get(), buffer.data(), buffer.size());
  if (size <= 0) return;
  // proc(5) numbers the fields from 1. The second is the program's name, which may hold anything.
  const std::string_view line(buffer.data(), size);
  const std::vector<std::string_view> fields = split_words(line.substr(line.rfind(')') + 1));
  if (fields.size() < 22) return;
  const auto field = [&](std::size_t number) {
    return parse_integer(fields[number - 3]).value_or(0);
  };
  usage.is_runnable |= fields[0] == "R" || fields[0] == "D";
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
