#pragma once

#include "harness/execution/languages/build.hpp"
#include "harness/execution/running/run.hpp"

namespace algograde {

struct CrashCause {
  std::string words;  ///< one or two sentences
  std::optional<SourcePlace> place;
  /// False where the crash may be only the late effect of damage that a checked build would find.
  bool is_certain = true;
};

CrashCause cause_of_crash(const Run& run, const Executable& executable, const Sources& sources);

/// What the submission printed itself, without the runtime's report of a crash.
std::string own_prints(const Run& run);

}  // namespace algograde
