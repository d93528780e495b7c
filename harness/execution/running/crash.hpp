#pragma once

#include <string>

#include "harness/execution/running/run.hpp"

namespace algograde {

CrashCause cause_of_crash(const Run& run, const Executable& executable, const Sources& sources);

/// Nothing if the program was stopped, or ended by a signal or an exception.
std::optional<int> exit_status_of(const Run& run);

/// What the submission printed itself, without the runtime's report of a crash.
std::string own_prints(const Run& run);

}  // namespace algograde
