#pragma once

#include "harness/grading/result/result.hpp"

namespace algograde {

/// The name of the one row that stands for a problem's hidden groups.
constexpr const char* kHiddenGroups = "(hidden)";

/// All that a student may see. The seed is gone. A `verdict` group keeps its verdict and score. The
/// `hidden` groups become one row with their points in all, which the total would give away anyway;
/// its verdict is `pass` if they all pass, and otherwise `skipped`.
Result student_view(Result result);

}  // namespace algograde
