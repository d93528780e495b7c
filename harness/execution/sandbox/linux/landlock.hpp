#pragma once

#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

/// 0 where the kernel has no Landlock.
int landlock_abi_of_kernel();

FileDescriptor make_landlock_ruleset(const Access& access, int abi);

/// Also lets the caller read its own folder of /proc. Safe after a fork.
bool enter_landlock(int ruleset) noexcept;

}  // namespace algograde
