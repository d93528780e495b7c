#pragma once

#include <string>

#include "harness/execution/running/run.hpp"

namespace algograde {

CrashCause cause_of_crash(const Run& run, const Executable& executable, const Sources& sources);

/// What the submission printed itself, without the runtime's report of a crash.
std::string own_prints(const Run& run);

}  // namespace algograde
