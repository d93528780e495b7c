#pragma once

#include "harness/grading/engine/builds.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// Runs the wanted groups that have tests. `result` has an entry for each already.
void run_suite_groups(const Problem& problem, const Sources& sources, const Builds& builds,
                      const GradeOptions& options, ProblemResult& result);

}  // namespace algograde
