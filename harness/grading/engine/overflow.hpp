#pragma once

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// `int_overflow`, for a submission that is right on every probe, if the size of the numbers alone
/// decides whether it fails and the line lies at 32 bits.
std::optional<Diagnosis> diagnose_overflow(Examiner& examiner, const Failure& failure);

}  // namespace algograde
