#pragma once

#include "harness/execution/submission/submission.hpp"
#include "harness/grading/engine/builds.hpp"
#include "harness/grading/engine/grade_cases.hpp"
#include "harness/grading/engine/grade_options.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// Builds the sources and runs every group.
ProblemResult grade_problem(const Problem& problem, const FoundSources& found,
                            const GradeOptions& options);

/// For a solution that is built already, such as one that is graded under several seeds.
ProblemResult grade_built(const Problem& problem, const Sources& sources, const Builds& builds,
                          const GradeOptions& options, LimitShares* shares = nullptr);

/// One case as a group named `input`, unshrunk. Its counterexample is there even if it passes.
ProblemResult grade_instance(const Problem& problem, const FoundSources& found, const Case& one,
                             SpareCore* spare_core);

}  // namespace algograde
