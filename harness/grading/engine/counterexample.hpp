#pragma once

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// A failure as a student reads it: the texts, the cause of a crash, and pictures. A crash of
/// unclear cause is run again in a checked build, if `may_rebuild`.
Counterexample describe_failure(Examiner& examiner, const Failure& failure,
                                bool may_rebuild = true);

Place place_of(const SourcePlace& place, const Sources& sources);

}  // namespace algograde
