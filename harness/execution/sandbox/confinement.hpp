#pragma once

#include <sys/types.h>

#include <memory>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"

// All that depends on the operating system. linux/ implements it with Landlock, seccomp, namespaces
// and /proc; posix/ confines nothing, which is enough for `check`.

namespace algograde {

/// What a process may touch. Everything else is denied.
struct Access {
  std::vector<fs::path> readable;  ///< files and folders; those that do not exist are left out
  fs::path writable;               ///< one folder
  /// Compilers remove their temporary files and make folders. A submission may do neither, so that
  /// listing its folder shows all the space that it holds.
  bool is_compiler = false;
  bool may_fork = false;
  /// The Java library needs a connected pair of sockets to open files. It leads nowhere else.
  bool may_pair_sockets = false;
};

/// How files outside `Access` are kept from a process, best first.
enum class FileProtection { landlock, mount_namespace, other_user, none };

struct Protections {
  FileProtection files = FileProtection::none;
  int landlock_abi = 0;
  bool filters_system_calls = false;
  bool changes_user = false;
  bool watches_usage = false;
};

/// What this machine offers, found by trying. ALGOGRADE_LANDLOCK_ABI caps Landlock's version, and
/// ALGOGRADE_CONFINE_WITHOUT takes away any of `landlock`, `namespaces`, `user` and `seccomp`.
const Protections& protections();

/// Prepared in the grader and entered in a forked child, where nothing may be allocated.
class Confinement {
 public:
  /// `home` is the private folder that holds all of one submission's files.
  Confinement(const Access& access, const fs::path& home);
  ~Confinement();

  /// Null, or the name of the step that failed, with `errno` set.
  const char* enter() const noexcept;

 private:
  struct Plan;
  std::unique_ptr<Plan> plan_;
};

/// A seccomp program that denies new processes, for a driver to install once it has forked. Empty
/// where there is no seccomp. It is a convenience and no boundary: C code can run before a driver.
std::string no_new_processes_filter();

struct Usage {
  double cpu_seconds = 0;
  std::size_t memory_bytes = 0;
  bool is_runnable = false;  ///< as opposed to all of it being asleep
};

/// Of all processes in a process group.
Usage usage_of_group(pid_t group);

/// Keeps other processes of this user out of the grader's memory and environment.
void shield_this_process();

}  // namespace algograde
