#pragma once

#include "harness/course/classroom/class_list.hpp"
#include "harness/course/classroom/result_store.hpp"

namespace algograde {

/// Where one student stands once lateness and exceptions are applied.
struct Standing {
  enum class Status { graded, missing, refused, fault };

  const HandIn& hand_in;
  Status status = Status::graded;
  /// None for a refusal or a fault, unless the instructor set a score; it then has no problems.
  std::optional<Result> result;
  bool is_overridden = false;
  bool is_late = false;
  std::vector<std::string> warnings;  ///< why the instructor should look at this student

  std::string status_name() const;
};

/// `graded` is the student's result before any adjustment, if there is one.
Standing standing_of(const HandIn& hand_in, const std::string& fault, std::optional<Result> graded,
                     const ClassRecord& record, const ClassList& list);

/// The JSON report of `grade`, with who the student is and what was left out. The score of one who
/// is ungraded is null.
Json standing_to_json(const Standing& standing, const ClassRecord& record);

}  // namespace algograde
