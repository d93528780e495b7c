#pragma once

#include "harness/grading/engine/builds.hpp"
#include "harness/grading/engine/grade_cases.hpp"

namespace algograde {

/// For a spec with several functions: grades each as a problem of its own.
ProblemResult grade_functions(const Problem& problem, const Sources& sources, const Builds& builds,
                              const ProblemResult& blank, const GradeOptions& options,
                              LimitShares* shares);

}  // namespace algograde
