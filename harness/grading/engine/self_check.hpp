#pragma once

#include "harness/grading/engine/grader.hpp"

namespace algograde {

/// What `check` shows of one problem: no hidden group is run, and a result is kept in the cache for
/// as long as nothing that it depends on changes.
ProblemResult self_check(const Grader& grader, const Problem& problem, const FoundSources& found,
                         GradeOptions options);

}  // namespace algograde
