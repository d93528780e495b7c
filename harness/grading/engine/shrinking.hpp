#pragma once

#include <functional>

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

using FailureTest = std::function<bool(const Failure&)>;

/// The simplest case found, within a budget, that fails alone with the same symptom and that
/// `is_wanted`. The budget is counted in steps and sizes, never in time, so the result is the same
/// on every run. A timeout stays as it is.
Failure shrink_failure(Examiner& examiner, Failure failure, const FailureTest& is_wanted = nullptr);

/// For a small case that has passed a trial's limit: a simpler one that does not end within a very
/// short time either. It has not been given its full limit.
std::optional<Case> simpler_hang(Examiner& examiner, const Case& one, double cpu_seconds);

}  // namespace algograde
