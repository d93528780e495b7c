#pragma once

#include "harness/exam/drawing/issue.hpp"
#include "harness/exam/marking/answer_sheet.hpp"
#include "harness/exam/marking/mark_part.hpp"

namespace algograde {

enum class PaperStatus {
  marked,
  incomplete,  ///< some part is unreadable or not in the file
  disputed,    ///< the rows leave it in doubt which answers are its own, or who sat it
  absent,      ///< no row, or an empty one
  replaced,    ///< its student sat a spare paper instead
};

struct PaperMarks {
  PaperStatus status = PaperStatus::absent;
  std::map<PartPlace, PartMark> parts;  ///< all of them, or none if absent or disputed
  Examinee sat_by;                      ///< for a spare paper, whoever the answers name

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

/// Each part's points, where they are no longer those on the paper.
using NewPoints = std::map<PartPlace, Points>;

/// From settings such as `q2=0` and `1b=5`. Throws InputError.
NewPoints read_new_points(const Exam& exam, const std::vector<std::string>& settings);

/// Points by hand are out of those on the paper, and are scaled to `new_points` like the rest.
Marks mark_answers(const Exam& exam, const AnswerSheet& sheet, const NewPoints& new_points = {});

}  // namespace algograde
