#pragma once

#include "harness/exam/drawing/subject.hpp"

namespace algograde {

enum class PartFinding { right, wrong, blank, by_hand, unreadable, not_given, partly_right };

struct PartMark {
  PartFinding finding = PartFinding::not_given;
  std::optional<Points> points;  ///< none where the instructor must look: that is not a zero
  std::string given;
  std::vector<std::string> methods;  ///< the wrong methods that lead to this answer
  std::string note;
  std::optional<Answer> solution;  ///< the student's own, if it is right
};

/// Judges what was entered for one part. `own` is the student's right solution to the question, by
/// which other parts may be worked. Throws ProblemFault if a checker fails.
PartMark mark_part(const Question& question, std::size_t part, const Subject& subject,
                   const Variant& variant, std::string_view cell, const std::optional<Answer>& own);

/// Reads the points that a marker gave: "2.5", or "2.5/3" where the part has 3.
PartMark mark_by_hand(const Part& part, std::string_view cell);

}  // namespace algograde
