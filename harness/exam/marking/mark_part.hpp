#pragma once

#include "harness/exam/drawing/subject.hpp"

namespace algograde {

enum class Finding { right, wrong, blank, by_hand, unreadable, not_given };

struct PartMark {
  Finding finding = Finding::not_given;
  std::optional<Points> points;  ///< none where the instructor must look: that is not a zero
  std::string given;
  std::vector<std::string> methods;  ///< the wrong methods that lead to this answer
  std::string note;
};

/// Judges what was entered for one part. Throws ProblemFault if a checker fails.
PartMark mark_part(const Question& question, std::size_t part, const Subject& subject,
                   const Variant& variant, std::string_view cell);

}  // namespace algograde
