#pragma once

#include <stdexcept>
#include <string>

namespace algograde {

/// A wrong call or a bad input file: exit status 2. The message names the file, place and cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A failure of the grader or its machine: exit status 3. It never becomes a score.
class GraderFault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A fault of a problem's own code. `what()` is fit for students; the details can hold
/// hidden cases and are for the instructor.
class ProblemFault : public GraderFault {
 public:
  ProblemFault(const std::string& problem, std::string details,
               const std::string& part = "the reference or checker")
      : GraderFault(part + " of `" + problem + "` failed, so nothing was graded"),
        details_(std::move(details)) {}

  const std::string& details() const { return details_; }

 private:
  std::string details_;
};

/// A legal answer is better than the one that counts as best.
class BestAnswerBeaten : public ProblemFault {
 public:
  using ProblemFault::ProblemFault;
};

/// Throws a GraderFault that names the action and the current `errno`.
[[noreturn]] void throw_system_fault(const std::string& action);

}  // namespace algograde
