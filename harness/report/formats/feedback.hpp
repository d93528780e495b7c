#pragma once

#include "harness/grading/result/result.hpp"

// The pieces of feedback that several formats show, as plain text.

namespace algograde {

/// "35/100"
std::string score_of(double score, double max_score);

/// "+2" or "-3.5"
std::string signed_score(double points);

/// The verdict in words, where it is not that of a hidden group.
std::string verdict_of(const ProblemResult& problem);

/// The verdict in words. The row of hidden groups has none.
std::string verdict_of(const GroupResult& group);

/// The first failing group that has something to show, or null.
const GroupResult* first_thing_to_fix(const ProblemResult& problem);

/// Why the group failed: the reason, then the input and answers or the growth table, then the
/// diagnosis if it belongs to this group. At most `most_lines` lines of each text are shown.
std::string explain_group(const ProblemResult& problem, const GroupResult& group,
                          std::size_t most_lines = 12);

}  // namespace algograde
