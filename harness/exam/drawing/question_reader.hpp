#pragma once

#include "harness/exam/drawing/exam_spec.hpp"

// The pieces of the exam spec's reader. `settings` is a question laid over its problem's exam.yaml,
// and that over templates/question.yaml.

namespace algograde {

/// `index_base` is the exam's, if it has one.
QuestionSpec read_question(const Yaml& node, std::size_t number, const Yaml* index_base);

Recipe read_exam_recipe(const Yaml& settings, Spec spec);

/// `own` is the question as the exam spec has it.
std::vector<Part> read_parts(const Yaml& settings, const Yaml& own, const Subject& subject);

/// Each id once, in the problem's order.
std::vector<std::string> wrong_method_ids(const Subject& subject);

}  // namespace algograde
