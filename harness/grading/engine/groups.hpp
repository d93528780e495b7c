#pragma once

#include "harness/grading/engine/examiner.hpp"
#include "harness/grading/engine/grade_options.hpp"

namespace algograde {

/// Runs the wanted groups and explains their failures. `result` has an entry for each already.
void run_groups(Examiner& examiner, const GradeOptions& options, ProblemResult& result);

}  // namespace algograde
