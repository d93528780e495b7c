#pragma once

#include "harness/exam/marking/answer_sheet.hpp"
#include "harness/exam/marking/mark_part.hpp"

namespace algograde {

enum class PaperStatus {
  marked,
  incomplete,  ///< some part is unreadable or not in the file
  disputed,    ///< its code is repeated, or stands beside another student's id
  absent,      ///< no row, or an empty one
};

struct PaperMarks {
  PaperStatus status = PaperStatus::absent;
  std::map<PartPlace, PartMark> parts;  ///< all of them, or none if absent or disputed

  Points points_so_far() const;
  /// Only once every part has its points.
  std::optional<Points> score() const;
};

/// Something that the instructor must look at.
struct Query {
  std::size_t line = 0;  ///< 0 if it is about the whole file
  std::string message;
};

struct Marks {
  std::vector<PaperMarks> papers;  ///< in the order of the exam's
  std::vector<Query> queries;      ///< by line
};

Marks mark_answers(const Exam& exam, const AnswerSheet& sheet);

}  // namespace algograde
