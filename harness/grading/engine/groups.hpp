#pragma once

#include "harness/grading/engine/examiner.hpp"
#include "harness/grading/engine/grade_options.hpp"

namespace algograde {

/// What running the groups showed, apart from their results.
struct GroupFindings {
  bool thinned_cases = false;
  /// The function failed, and the same file's program is worth grading too.
  bool program_may_do_better = false;
  /// What is banned was called, so no group counts.
  std::optional<CompileError> broken_ban;
};

/// Runs the wanted groups that have cases, and explains their failures. `result` has an entry for
/// each already.
GroupFindings run_groups(Examiner& examiner, const GradeOptions& options, ProblemResult& result);

}  // namespace algograde
