#pragma once

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// Names the mistake behind a shrunk failure from how the submission behaves on the problem's
/// probes. No name is better than a wrong one, so any doubt gives none.
std::optional<Diagnosis> diagnose(Examiner& examiner, const Failure& failure);

Diagnosis state_between_calls();

}  // namespace algograde
