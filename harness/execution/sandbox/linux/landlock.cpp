#include "harness/execution/sandbox/linux/landlock.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "harness/base/support/error.hpp"

namespace algograde {
namespace {

// The kernel's interface, spelled out because Debian 12's header ends at ABI 2.
struct RulesetAttributes {
  std::uint64_t files, network, scopes;
};
struct __attribute__((packed)) PathBeneath {
  std::uint64_t rights;
  std::int32_t descriptor;
};
constexpr std::uint64_t kExecute = 1U << 0, kWriteFile = 1U << 1, kReadFile = 1U << 2,
                        kReadFolder = 1U << 3, kRemoveFolder = 1U << 4, kRemoveFile = 1U << 5,
                        kMakeFolder = 1U << 7, kMakeFile = 1U << 8, kTruncate = 1U << 14;
constexpr int kRuleForPath = 1;
constexpr int kAskForVersion = 1;

std::uint64_t file_rights_known_to(int abi) {
  const int bits = abi >= 5 ? 16 : abi >= 3 ? 15 : abi == 2 ? 14 : 13;
  return (std::uint64_t{1} << bits) - 1;
}

/// A path that does not exist needs no rule.
bool allow_beneath(int ruleset, const char* path, std::uint64_t rights) noexcept {
  const FileDescriptor target(open(path, O_PATH | O_CLOEXEC));
  struct stat status {};
  if (!target.is_open() || fstat(target.get(), &status) != 0) return true;
  if (!S_ISDIR(status.st_mode)) rights &= kExecute | kWriteFile | kReadFile | kTruncate;
  const PathBeneath rule{rights, target.get()};
  return syscall(SYS_landlock_add_rule, ruleset, kRuleForPath, &rule, 0) == 0;
}

}  // namespace

int landlock_abi_of_kernel() {
  const long abi = syscall(SYS_landlock_create_ruleset, nullptr, 0, kAskForVersion);
  return abi < 0 ? 0 : static_cast<int>(abi);
}

FileDescriptor make_landlock_ruleset(const Access& access, int abi) {
  const std::uint64_t known = file_rights_known_to(abi);
  // Both TCP rights and both scopes are handled and never granted.
  const RulesetAttributes handled{known, abi >= 4 ? 3U : 0U, abi >= 6 ? 3U : 0U};
  FileDescriptor ruleset(
      static_cast<int>(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0)));
  if (!ruleset.is_open()) throw_system_fault("create a Landlock ruleset");
  const auto allow = [&](const fs::path& path, std::uint64_t rights) {
    if (!allow_beneath(ruleset.get(), path.c_str(), rights & known)) {
      throw_system_fault("add a Landlock rule for " + path.string());
    }
  };
  for (const fs::path& path : access.readable) allow(path, kExecute | kReadFile | kReadFolder);
  allow("/dev/null", kReadFile | kWriteFile | kTruncate);
  allow(access.writable, kReadFile | kReadFolder | kWriteFile | kMakeFile | kTruncate |
                             (access.is_compiler ? kRemoveFile | kMakeFolder | kRemoveFolder : 0));
  return ruleset;
}

bool enter_landlock(int ruleset) noexcept {
  allow_beneath(ruleset, "/proc/self", kReadFile | kReadFolder);
  return syscall(SYS_landlock_restrict_self, ruleset, 0) == 0;
}

}  // namespace algograde
