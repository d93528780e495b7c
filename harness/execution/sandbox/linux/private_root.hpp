#pragma once

#include <string>
#include <vector>

#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

/// For kernels without Landlock: a mount namespace whose root holds only what `Access` names.
class PrivateRoot {
 public:
  /// The new root is built over `mount_point`, an empty folder, in the child's namespace alone.
  PrivateRoot(const Access& access, const fs::path& mount_point);

  /// Safe after a fork.
  bool enter() const noexcept;

 private:
  struct Mount {
    std::string source;
    std::string target;
    bool is_folder = false;
    unsigned long read_only_flags = 0;  ///< 0 for a writable mount
  };

  void add(const fs::path& source, bool is_writable);

  std::string root_;
  std::vector<std::string> folders_;
  std::vector<Mount> mounts_;
  std::string user_map_;
  std::string group_map_;
};

}  // namespace algograde
