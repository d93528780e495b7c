#pragma once

#include <map>
#include <mutex>

#include "harness/execution/running/runner.hpp"
#include "harness/grading/judges/oracle.hpp"

// An instructor's own sources. They are built and run like a submission, confined and apart from
// the grader, but whatever goes wrong with them is a ProblemFault.

namespace algograde {

/// A reference or a wrong method.
class TrustedSolution {
 public:
  TrustedSolution(const Spec& spec, SpecFile source) : spec_(spec), source_(std::move(source)) {}

  std::vector<Answer> answers(Instances instances);
  Answer answer(const Instance& instance);

 private:
  void require_repeatable(Instances instances, const std::vector<Answer>& answers);

  const Spec& spec_;
  SpecFile source_;
  std::mutex mutex_;
  std::optional<Sources> sources_;
  std::optional<Runner> runner_;
};

/// `check(parameters..., answer)`, or a program that reads the instance and then the answer. It
/// gives the answer's value, or else a sentence that says which rule is broken.
class Checker {
 public:
  explicit Checker(const Spec& spec) : spec_(spec) {}

  using Assessment = std::variant<Worth, Illegal>;

  Assessment check(const Instance& instance, const Answer& answer);

  /// Checks the reference's answers in one go, which is quicker than one by one, and remembers
  /// them: a right submission gives many of the same.
  void learn(Instances instances, const std::vector<Answer>& answers);

 private:
  Session& session();
  RunLimits limits() const;
  /// What the checker is given: a function's arguments, or a program's input.
  std::string question(const Instance& instance, const Answer& answer);
  std::string ask(const Instance& instance, const std::string& question);
  std::string said_in(Run run, const Instance& instance);
  Assessment meaning_of(std::string_view said) const;

  const Spec& spec_;
  std::mutex mutex_;
  std::optional<Sources> sources_;
  std::optional<Session> session_;
  std::map<std::string, std::string> learnt_;  ///< what it said, by the hash of the question
};

}  // namespace algograde
