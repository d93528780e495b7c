#pragma once

#include "harness/grading/result/result.hpp"

namespace algograde {

/// The exponent of the series' last two steps in size, if the work there is large enough to judge
/// and grows clearly faster than `allowed` in both.
std::optional<double> excessive_exponent(const Growth::Series& measured, double allowed,
                                         bool is_timed);

}  // namespace algograde
