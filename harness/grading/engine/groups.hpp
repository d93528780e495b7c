#pragma once

#include "harness/grading/engine/examiner.hpp"
#include "harness/grading/engine/grade_options.hpp"

namespace algograde {

/// What running the groups showed, apart from their results.
struct GroupFindings {
  bool thinned_cases = false;
  bool passed_any = false;
  Words cut_short;  ///< the public groups in which a case was stopped before its limit
  std::optional<Failure> first_failure;  ///< as it was before shrinking
  /// What is banned was called, so no group counts.
  std::optional<CompileError> broken_ban;
};

/// Runs the wanted groups that have cases, and explains their failures. `result` has an entry for
/// each already.
GroupFindings run_groups(Examiner& examiner, const GradeOptions& options, ProblemResult& result);

}  // namespace algograde
