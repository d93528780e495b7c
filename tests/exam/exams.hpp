#pragma once

#include <gmock/gmock.h>

#include "harness/base/support/error.hpp"
#include "harness/exam/drawing/issue.hpp"
#include "tests/support/refusal.hpp"

namespace algograde::test {

using testing::HasSubstr;
using testing::Not;

/// `yaml` is an exam spec without its `format` line.
inline ExamSpec exam_spec_from(const std::string& yaml) {
  return read_exam_spec(Yaml::parse("format: 1\n" + yaml, "exam.yaml"));
}

inline Exam exam_from(const std::string& yaml, std::size_t papers) {
  return issue_papers(exam_spec_from(yaml), {numbered_examinees(papers), "seed"});
}

/// Six papers with every kind of part, free and multiple choice.
inline const Exam& varied_exam() {
  static const Exam exam = exam_from(R"(
title: "Final <&> {1:A} / 100%"
practice: 1
questions:
  - problem: huffman
    parts: [merges, lengths, encode, decode, solution, value, {ask: rule, method: shannon_fano}]
  - problem: wis
    index_base: 1
    text: "A gap {1:NUMERICAL:=3} in <b>text</b>"
    parts: [table, solution, value, {ask: rule, choices: 3}, why]
  - {problem: optimal_bst, parts: [root, table, solution, value]}
  - {problem: fractional_knapsack, points: 2.5, parts: [order, solution, value]}
  - {problem: scheduling, parts: [{ask: solution, choices: 4}, completions]}
)",
                                     6);
  return exam;
}

}  // namespace algograde::test
