#pragma once

#include "harness/course/classroom/class_list.hpp"
#include "harness/course/classroom/result_store.hpp"

namespace algograde {

/// Where one student stands once marks by hand, lateness and exceptions are applied.
struct Standing {
  enum class Status { graded, missing, refused, fault, unmarked };

  HandIn hand_in;
  Status status = Status::graded;
  /// None for a refusal or a fault, unless the instructor set a score; it then has no problems.
  std::optional<Result> result;
  bool is_overridden = false;  ///< by a score, or by marks for someone who handed in nothing
  bool is_late = false;
  bool is_too_late = false;
  std::vector<std::string> warnings;  ///< why the instructor should look at this student
  std::vector<std::string> results;   ///< the fingerprints of the attempt that counts

  std::string status_name() const;
  bool has_total() const { return result && status != Status::unmarked; }
};

/// By the attempt that counts. `student` is null for one who handed in nothing.
Standing standing_of(const HandIn& hand_in, const StudentRecord* student, const ClassRecord& record,
                     const ClassList& list, const ResultStore& store);

/// The JSON report of `grade`, with who the student is and what was left out. The score of one who
/// is ungraded is null.
Json standing_to_json(const Standing& standing, const ClassRecord& record);

}  // namespace algograde
