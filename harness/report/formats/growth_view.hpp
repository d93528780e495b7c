#pragma once

#include "harness/grading/result/result.hpp"
#include "harness/problem/compiled/lesson.hpp"

// Each shows the last series, which is the one that failed, if any did.

namespace algograde {

/// The largest sizes, the work at each, and the factor by which it grew.
Table growth_table(const Growth& growth);
std::string growth_as_text(const Growth& growth);

/// On logarithmic axes, beside the slope that full marks need. Nothing for fewer than two points.
std::optional<Picture> growth_plot(const Growth& growth);

}  // namespace algograde
