#pragma once

#include <string>

#include "harness/base/support/files.hpp"

namespace algograde {

/// The cores that this process may use, by its affinity and its cgroup's CPU quota. At least 1.
std::size_t usable_cores();

/// The tightest CPU quota, in whole cores, of the cgroups in `membership` (as /proc/self/cgroup has
/// them) and of those above them. 0 if there is none.
std::size_t cores_by_quota(const std::string& membership, const fs::path& cgroup_root);

}  // namespace algograde
