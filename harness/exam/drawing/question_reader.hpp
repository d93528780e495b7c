#pragma once

#include "harness/exam/drawing/exam_spec.hpp"

// The pieces of the exam spec's reader. `settings` is a question laid over its problem's exam.yaml,
// and that over templates/question.yaml.

namespace algograde {

/// The next question of `exam`, which gets its warnings. `document` is the whole exam spec.
QuestionSpec read_question(const Yaml& node, const Yaml& document, ExamSpec& exam);

/// A question with the instructor's own text and answers, or a pool of them.
Question read_fixed_question(const Yaml& node);

/// What the paper calls the rows, and the decimals of its weights. `first` is where it counts from.
IndexBase read_notation(const Yaml& settings, const Spec& spec, std::int64_t first);

Recipe read_exam_recipe(const Yaml& settings, Spec spec, const IndexBase& notation);

/// `own` is the question as the exam spec has it.
std::vector<Part> read_parts(const Yaml& settings, const Yaml& own, const Subject& subject,
                             const Exam& exam);

/// A part that gives no `points` of its own has kOpenPoints, and gets a share of the question's.
constexpr Points kOpenPoints = -1;
Points read_part_points(const Yaml& part);
void settle_points(std::vector<Part>& parts, const Yaml& settings, const Yaml& own);

constexpr std::size_t kMostParts = 12;

/// Each id once, in the problem's order.
std::vector<std::string> wrong_method_ids(const Subject& subject);

}  // namespace algograde
