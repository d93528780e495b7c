#pragma once

#include <set>

#include "harness/base/support/files.hpp"
#include "harness/exam/drawing/subject.hpp"

namespace algograde {

constexpr std::int64_t kExamSpecFormat = 1;

/// A question, and how to draw its instances.
struct QuestionSpec {
  Question question;
  Subject subject;
  Recipe recipe;
  /// Wrong methods that some tie-break always saves. They need only fail in input order.
  std::set<std::string> ties_in_input_order;
  std::string place;  ///< "exam.yaml:7: question 2 (wis)", to start a message with
};

/// An exam as its YAML file describes it; docs/exams.md has the keys.
struct ExamSpec {
  Exam heading;  ///< without seed, questions and papers
  std::size_t practice_papers = 3;
  std::vector<QuestionSpec> questions;
};

/// All three throw InputError.
ExamSpec load_exam_spec(const fs::path& path);
ExamSpec read_exam_spec(const Yaml& document);
/// One question on each of the default problems.
ExamSpec default_exam_spec();

/// The keys that the reader accepts at the top level, in a question and in a part.
const std::vector<std::string>& exam_keys();
const std::vector<std::string>& exam_question_keys();
const std::vector<std::string>& exam_part_keys();

}  // namespace algograde
