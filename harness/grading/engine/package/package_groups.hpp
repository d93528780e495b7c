#pragma once

#include "harness/grading/engine/grade_options.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/grading/result/result.hpp"

#include "harness/execution/languages/build.hpp"

namespace algograde {

/// Runs the wanted groups that a package's test data decides. `result` has an entry for each
/// already. Returns the ban that the submission broke, if any.
std::optional<CompileError> run_package_groups(const Problem& problem, const Sources& sources,
                                               const Executable& executable,
                                               const GradeOptions& options, ProblemResult& result);

}  // namespace algograde
