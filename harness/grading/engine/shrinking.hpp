#pragma once

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// The simplest case found, within a budget, that fails alone with the same verdict. The budget is
/// counted in steps and sizes, never in time, so the result is the same on every run.
Failure shrink_failure(Examiner& examiner, Failure failure);

}  // namespace algograde
