#pragma once

#include <string>
#include <utility>
#include "harness/execution/languages/build.hpp"
#include "harness/execution/running/run.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// The verdict and the reason for a run that did not finish. The reason is empty for a crash, whose
/// cause takes work to find.
std::pair<Verdict, std::string> describe_ending(Ending ending, const RunLimits& limits,
                                                const Spec& spec);

std::string describe_leak(const Leak& leak);

/// For a run that was stopped as it called what is banned.
CompileError ban_broken_in(const CrashReport& crash, const Sources& sources);

}  // namespace algograde
