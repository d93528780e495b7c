#pragma once

#include "harness/grading/engine/examiner.hpp"
#include "harness/grading/engine/grade_options.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// The largest shares of the limits that any passed case needed, from 0 to 1.
struct LimitShares {
  double time = 0;
  double memory = 0;
};

/// Runs the groups that have cases, on the function or else on the program. `blank` has an entry
/// for each group. `shares` may be null.
ProblemResult grade_cases(const Problem& problem, const Sources& sources,
                          const Executable& executable, const ProblemResult& blank,
                          const GradeOptions& options, LimitShares* shares);

/// The same for one case, which is shown even if it passes. `blank` has one group.
ProblemResult grade_one_case(const Problem& problem, const Sources& sources,
                             const Executable& executable, const ProblemResult& blank,
                             const Case& one);

}  // namespace algograde
