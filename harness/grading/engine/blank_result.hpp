#pragma once

#include <string>
#include "harness/execution/languages/build.hpp"
#include "harness/grading/engine/grade_options.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// With every wanted group skipped.
ProblemResult blank_result(const Spec& spec, const Sources* sources, const GradeOptions& options);

/// Nothing could run. The first group carries the verdict, and the rest stay skipped.
ProblemResult not_run(ProblemResult result, Verdict verdict, std::string message);
ProblemResult not_built(ProblemResult result, const CompileError& error, const Sources& sources);

}  // namespace algograde
