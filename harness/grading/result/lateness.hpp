#pragma once

#include "harness/grading/result/result.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

/// How many days have begun since `due` and the grace. A `due` without seconds includes its minute.
std::int64_t days_late(const Moment& submitted, const Moment& due, const LateRule& rule);

/// Whether the rule takes off everything.
bool is_too_late(const std::optional<Moment>& submitted, const std::optional<Moment>& due,
                 const LateRule& rule);

/// Records the hand-in time and, past `due`, takes off what the rule says.
void apply_late_rule(Result& result, const Moment& submitted, const std::optional<Moment>& due,
                     const LateRule& rule);

}  // namespace algograde
