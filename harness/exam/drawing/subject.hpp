#pragma once

#include <memory>

#include "harness/cases/domain.hpp"
#include "harness/exam/drawing/exam.hpp"
#include "harness/grading/judges/judge.hpp"

namespace algograde {

/// The problem that a question is about.
class Subject {
 public:
  /// For making papers.
  explicit Subject(Spec spec);
  /// For printing and marking. Of an instructor's own sources it has the checker only.
  explicit Subject(const ProblemCopy& copy);

  const Spec& spec() const { return *spec_; }
  const Judge& judge() const { return *judge_; }
  const Domain& domain() const { return *domain_; }
  /// Null unless the problem is compiled in.
  const ExamRules* rules() const { return rules_; }

  /// Whether an answer has a number that says how good it is, or is itself one number.
  bool has_value() const;

  Instance instance_of(const Variant& variant) const;

 private:
  std::unique_ptr<const Spec> spec_;  // the judge refers to it, so it must not move
  std::unique_ptr<Judge> judge_;
  std::shared_ptr<const Domain> domain_;
  const ExamRules* rules_ = nullptr;
};

/// Where a compiled-in problem's spec asks for the value alone, the copy takes whole solutions.
ProblemCopy copy_of(const Spec& spec);

/// One for each question.
std::vector<Subject> subjects_of(const Exam& exam);

/// Nothing for a list or a word.
std::optional<double> number_in(const Worth& worth);

}  // namespace algograde
