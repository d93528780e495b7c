#pragma once

#include "harness/course/classroom/class_list.hpp"
#include "harness/course/classroom/out_folder.hpp"

namespace algograde {

/// What a run has to tell the instructor.
struct ClassSummary {
  std::vector<std::string> lines;
  std::vector<std::string> warnings;
  std::size_t ungraded = 0;
};

/// Writes all reports of the record's shard from the results in `out`, and removes those that are
/// out of date. If anything cannot be written, throws GraderFault and changes nothing.
ClassSummary publish(const ClassRecord& record, const ClassList& list, const ClassFiles& files,
                     const OutFolder& out);

}  // namespace algograde
