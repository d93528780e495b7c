#pragma once

#include <set>

#include "harness/base/support/files.hpp"
#include "harness/exam/drawing/subject.hpp"

namespace algograde {

constexpr std::int64_t kExamSpecFormat = 1;
constexpr const char* kUsualInstructions =
    "Write each answer in its box, with spaces between the entries of a list. Fractions and "
    "decimals are both fine. Work in the space below.";

/// A question, and how to draw its instances.
struct QuestionSpec {
  Question question;
  Subject subject;
  Recipe recipe;
  /// Wrong methods that some tie-break always saves. They need only fail in input order.
  std::set<std::string> ties_in_input_order;
  std::optional<std::int64_t> total;  ///< what the weights add up to, if they are probabilities
  std::string place;                  ///< "exam.yaml:7: question 2 (wis)", to start a message with
};

/// An exam as its YAML file describes it; docs/exams.md has the keys.
struct ExamSpec {
  Exam heading;  ///< without seed, questions and papers
  std::size_t practice_papers = 3;
  std::vector<QuestionSpec> questions;
  std::vector<std::string> warnings;
};

/// All three throw InputError.
ExamSpec load_exam_spec(const fs::path& path, Edition edition = Edition::second);
ExamSpec read_exam_spec(const Yaml& document, Edition edition = Edition::second);
/// One question on each of the default problems.
ExamSpec default_exam_spec(Edition edition = Edition::second);

/// The keys that the reader accepts at the top level, in a question and in a part.
const std::vector<std::string>& exam_keys();
const std::vector<std::string>& exam_question_keys();
const std::vector<std::string>& exam_part_keys();
const std::vector<std::string>& fixed_question_keys();

/// The words of templates/words.yaml.
const std::map<std::string, std::string>& usual_exam_words();

}  // namespace algograde
