#pragma once

#include "harness/grading/result/result.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

/// Records the hand-in time and, past `due`, takes off what the rule says.
void apply_late_rule(Result& result, Moment submitted, std::optional<Moment> due,
                     const LateRule& rule);

}  // namespace algograde
