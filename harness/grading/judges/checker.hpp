#pragma once

#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "harness/grading/judges/course_code.hpp"
#include "harness/grading/judges/judge.hpp"

namespace algograde {

/// `check(parameters..., answer)`, or a program that reads the instance and then the answer. It
/// gives the answer's value, or else a sentence that says which rule is broken.
class Checker {
 public:
  /// `spec` is as the problem's own sources see it.
  explicit Checker(const Spec& spec);

  Assessment check(const Instance& instance, const Answer& answer);

  /// Checks the reference's answers in one go, which is quicker than one by one, and remembers
  /// them: a right submission gives many of the same.
  void learn(Instances instances, const Items& answers);

 private:
  std::string key_of(const Instance& question) const;
  Assessment meaning_of(std::string_view said, const Instance& question) const;

  CourseCode code_;
  std::mutex mutex_;
  std::map<std::string, std::string> learnt_;  ///< what it said, by the hash of the question
};

}  // namespace algograde
