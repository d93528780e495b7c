#pragma once

#include <memory>

#include "harness/cases/domain.hpp"
#include "harness/exam/drawing/exam.hpp"
#include "harness/grading/judges/judge.hpp"

namespace algograde {

/// The problem that a question is about.
class Subject {
 public:
  /// That of a fixed question, which has none.
  Subject() = default;
  /// For making papers.
  Subject(Spec spec, const std::optional<IndexBase>& notation);
  /// For printing and marking. Of an instructor's own sources it has the checker only.
  explicit Subject(const Question& question);

  const Spec& spec() const { return *spec_; }
  const Judge& judge() const { return *judge_; }
  const Domain& domain() const { return *domain_; }
  /// Null unless the problem is compiled in.
  const ExamRules* rules() const { return rules_; }

  /// Null unless the part asks for a step of the method.
  const ExamStep* step(const std::string& ask) const;
  /// How the paper writes positions and weights.
  const IndexBase& notation() const { return notation_; }

  /// As the paper would have it.
  std::string written(const Answer& answer) const;
  /// The entries of a written answer, as a list of any length.
  std::optional<Answer> read(std::string_view text, std::size_t expected) const;
  /// The number on the paper that says how good an answer is, if there is one.
  std::optional<double> value_in(const Worth& worth) const;

  /// Whether an answer has a number that says how good it is, or is itself one number.
  bool has_value() const;

  Instance instance_of(const Variant& variant) const;

 private:
  std::unique_ptr<const Spec> spec_;  // the judge refers to it, so it must not move
  std::unique_ptr<Judge> judge_;
  std::shared_ptr<const Domain> domain_;
  const ExamRules* rules_ = nullptr;
  IndexBase notation_;
};

/// Where a compiled-in problem's spec asks for the value alone, the copy takes whole solutions.
ProblemCopy copy_of(const Spec& spec);

/// One for each question.
std::vector<Subject> subjects_of(const Exam& exam);

}  // namespace algograde
