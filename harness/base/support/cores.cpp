#include "harness/base/support/cores.hpp"

#include <sched.h>

#include <thread>

#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string text_or_nothing(const fs::path& file) {
  try {
    return read_file(file, kMegabyte);
  } catch (const InputError&) {
    return "";
  }
}

/// Version 2 has "quota period" in one file, and version 1 a file for each.
std::size_t quota_of(const fs::path& group) {
  const std::string text = text_or_nothing(group / "cpu.max") +
                           text_or_nothing(group / "cpu.cfs_quota_us") + " " +
                           text_or_nothing(group / "cpu.cfs_period_us");
  const std::vector<std::string_view> words = split_words(text);
  if (words.size() != 2) return 0;
  const std::int64_t quota = parse_integer(words[0]).value_or(0);
  const std::int64_t period = parse_integer(words[1]).value_or(0);
  return quota > 0 && period > 0 ? (quota + period - 1) / period : 0;
}

}  // namespace

std::size_t cores_by_quota(const std::string& membership, const fs::path& cgroup_root) {
  std::size_t least = 0;
  for (const std::string_view line : split_lines(membership)) {
    const std::size_t first = line.find(':');
    const std::size_t second = line.find(':', first + 1);
    if (second == std::string_view::npos) continue;
    const std::string controllers(line.substr(first + 1, second - first - 1));
    if (!controllers.empty() && !contains("," + controllers + ",", ",cpu,")) continue;
    for (fs::path group = fs::path(line.substr(second + 1)).relative_path();;
         group = group.parent_path()) {
      const std::size_t cores = quota_of(cgroup_root / controllers / group);
      if (cores > 0 && (least == 0 || cores < least)) least = cores;
      if (group.empty()) break;
    }
  }
  return least;
}

std::size_t usable_cores() {
  std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
#ifdef __linux__
  if (cpu_set_t set; sched_getaffinity(0, sizeof set, &set) == 0) cores = CPU_COUNT(&set);
#endif
  const std::size_t quota = cores_by_quota(text_or_nothing("/proc/self/cgroup"), "/sys/fs/cgroup");
  return quota > 0 ? std::min(cores, quota) : cores;
}

}  // namespace algograde
