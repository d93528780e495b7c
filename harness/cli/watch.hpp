#pragma once

#include "harness/grading/engine/grader.hpp"

namespace algograde {

/// Calls `check` now and after every change to the sources that the grader would take from `path`.
/// Only an interrupt or a grader fault ends it.
[[noreturn]] void watch_sources(const Grader& grader, const fs::path& path,
                                const std::function<void()>& check);

}  // namespace algograde
