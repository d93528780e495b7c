#pragma once

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// The exponent of the series' last two steps in size, if the work there is large enough to judge
/// and grows clearly faster than `allowed` in both.
std::optional<double> excessive_exponent(const Growth::Series& measured, double allowed,
                                         bool is_timed);

/// Runs each shape of a growth group at rising sizes, judging the answers and then the work.
GroupOutcome run_growth_group(Examiner& examiner, const GroupSpec& group, const Cases& cases);

}  // namespace algograde
