#pragma once

#include <string>

#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

/// The seccomp program for a process with this access. A call that it denies fails with an error.
const std::string& system_call_filter(const Access& access);

/// Safe after a fork.
bool install_filter(const std::string& program) noexcept;

}  // namespace algograde
