#pragma once

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// A failure as a student reads it: the texts, the cause of a crash, and pictures. A crash of
/// unclear cause is run again in a checked build, if `may_rebuild`.
Counterexample describe_failure(Examiner& examiner, const Failure& failure,
                                bool may_rebuild = true);

Place place_of(const SourcePlace& place, const Sources& sources);

/// As much of a text as a report shows. Sets `truncated` if that is not all.
std::string shown_start(std::string_view text, bool& truncated);
void add_cause(const CrashCause& cause, const Sources& sources, Counterexample& example);

}  // namespace algograde
