#pragma once

#include <optional>
#include <string>
#include "harness/execution/running/session.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// What the driver of a suite answers: the ticket, the outcome and a text.
Type test_answer_type();

/// Runs the tests of one file that was built with one solution, each in a process of its own.
class TestRunner {
 public:
  /// RapidCheck draws from `seed`. The spec and the sources must outlive it.
  TestRunner(const Spec& spec, const Sources& sources, Executable executable, std::uint64_t seed);

  /// The names of the tests, or why the process could not even list them.
  std::variant<Words, TestResult> list();

  /// A test that passes and leaks has the verdict `leak`, where the spec looks for leaks. One that
  /// skips itself has `skipped`.
  TestResult run(const std::string& name, double cpu_seconds);

 private:
  const Spec& spec_;
  const Sources& sources_;
  std::int64_t ticket_;
  Session session_;
};

/// Whether GoogleTest would run the test under this filter.
bool is_selected(const std::string& test, const std::string& filter);

}  // namespace algograde
