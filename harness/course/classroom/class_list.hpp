#pragma once

#include <map>

#include "harness/course/classroom/class_files.hpp"
#include "harness/course/classroom/class_record.hpp"
#include "harness/course/classroom/marks_sheet.hpp"
#include "harness/course/platforms/exceptions.hpp"

namespace algograde {

/// The class as the instructor's files describe it.
struct ClassList {
  std::vector<HandIn> hand_ins;  ///< with the roster's names, and those who handed in nothing
  std::map<std::string, StudentException> exceptions;
  std::vector<std::string> notes;
  bool has_zone = false;  ///< whether times that name none can be trusted
  MarksSheet marks;
};

/// Reads all of `files`, and throws InputError for whatever would stop the reports. It needs no
/// results, so it also serves as the check before a long run.
ClassList list_class(const ClassRecord& record, const ClassFiles& files, const OutFolder& out);

}  // namespace algograde
