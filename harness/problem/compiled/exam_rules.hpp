#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/random.hpp"
#include "harness/problem/model/answer.hpp"
#include "harness/problem/model/data.hpp"

namespace algograde {

/// How the answer to a part of an exam question is read and compared.
enum class AnswerForm {
  number,
  numbers,   ///< in order
  words,     ///< in order
  bits,      ///< one string of 0s and 1s, in which spaces mean nothing
  solution,  ///< an answer to the problem, which its oracle judges
  by_hand,   ///< prose, for which the instructor enters the points
};

/// A part that asks for a step of the method. Its wording is in the problem's exam.yaml.
struct ExamStep {
  struct Asked {
    std::string answer;
    std::string detail;  ///< takes the place of `{}` in the wording, such as a word to encode
  };

  std::string id;
  AnswerForm form;
  Asked (*ask)(const Instance&, const IndexBase&, Random&);
  bool gives_rows = false;     ///< its entries are positions, which may have names
  std::size_t base_cases = 0;  ///< so many zeros may stand before a table's first entry
  /// The answer by a student's own best solution, where that could differ. May be null.
  std::optional<std::string> (*follow)(const Answer& own, const std::string& detail,
                                       const IndexBase&);
};

/// What an exam needs to know of a compiled-in problem. Each `problems/<id>/` that has an
/// `exam.cpp` defines `algograde::problems::<id>::exam_rules()`, which returns one.
struct ExamRules {
  std::string problem;
  /// Whether the optimum and each step have one right answer, which is simple to write down.
  bool (*is_clear_cut)(const Instance&);
  /// What `work` counts, as in "the number of vertices in the best set".
  std::string measure;
  std::int64_t (*work)(const Instance&);
  std::vector<ExamStep> steps;
  bool takes_probabilities = false;  ///< for its only column
};

/// Defined by the list that problems/CMakeLists.txt writes.
const std::vector<ExamRules>& all_exam_rules();

/// Null for a problem that has none.
inline const ExamRules* exam_rules_of(const std::string& oracle) {
  const auto found = std::ranges::find(all_exam_rules(), oracle, &ExamRules::problem);
  return found != all_exam_rules().end() ? &*found : nullptr;
}

/// Positions, as in "3 1 4".
template <typename Numbers>
std::string spaced(const Numbers& numbers, const IndexBase& shift) {
  std::string text;
  for (const auto number : numbers) text.append(text.empty() ? "" : " ").append(shift.name(number));
  return text;
}

/// Weights or sums of them, as in "3 1 4".
template <typename Numbers>
std::string spaced_amounts(const Numbers& numbers, const IndexBase& base = {}) {
  std::string text;
  for (const std::int64_t number : numbers)
    text.append(text.empty() ? "" : " ").append(base.amount(number));
  return text;
}

/// Whether two rows have the same ratio of `tops` to `bottoms`.
inline bool has_equal_ratios(const Integers& tops, const Integers& bottoms) {
  for (std::size_t a = 0; a < tops.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      if (Int128{tops[a]} * bottoms[b] == Int128{tops[b]} * bottoms[a]) return true;
    }
  }
  return false;
}

}  // namespace algograde
