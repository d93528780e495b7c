#pragma once

#include <functional>
#include <string>

#include "harness/grading/engine/problem.hpp"

namespace algograde {

/// An input that a user names on the command line, and perhaps one right answer to it.
struct GivenCase {
  std::string input_name;  ///< "-" for standard input
  std::string input;
  std::string answer_name;  ///< empty if none is given
  std::string answer;
  bool is_json = false;

  /// Throws InputError.
  static GivenCase read(const std::string& input_file, const std::string& answer_file = "",
                        bool is_json = false);

  /// Both throw InputError for an input that breaks the limits or the validity rule.
  Instance instance_of(const Problem& problem) const;
  /// With the worth to match: that of the reference, with which a given answer must agree, or else
  /// that of the given answer.
  Case case_of(const Problem& problem) const;

  /// Calls `judge` with that case. If it finds a better answer than the one that the user gave,
  /// that is the user's slip and no fault of the problem.
  void with_case(const Problem& problem, const std::function<void(const Case&)>& judge) const;
};

/// The problem that a single input is for: this one, or the one of its functions that `groups`
/// names. Throws InputError if it takes no input, or if the function is not clear.
const Problem& problem_taking_input(const Problem& problem, const std::vector<std::string>& groups);

}  // namespace algograde
