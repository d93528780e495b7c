#pragma once

#include <functional>

#include "harness/course/classroom/result_store.hpp"
#include "harness/grading/engine/grader.hpp"

namespace algograde {

using ShowProgress = std::function<void(const std::string&)>;

/// Counted in solutions: one student's sources for one problem.
struct Effort {
  std::size_t graded = 0;
  std::size_t reused = 0;
};

/// Fills in the results, or the fault, of each student in the record's shard. Only what `store`
/// lacks is graded, and each result is saved as soon as it is known. A failure with one student is
/// recorded; a bad spec, a problem without cases or a store that cannot be written is thrown.
Effort grade_class(const Grader& grader, ClassRecord& record, const ResultStore& store,
                   std::size_t jobs, const ShowProgress& show_progress);

}  // namespace algograde
