#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <string>

#include "harness/execution/running/runner.hpp"

namespace algograde {

/// One of an instructor's own sources: a reference, a wrong method, a checker, a generator or a
/// validity rule. Each is the solution to a small problem of its own, its `task`, and is built and
/// run like a submission, confined and apart from the grader. Whatever goes wrong with it is a
/// ProblemFault. Safe to share between threads.
class CourseCode {
 public:
  /// `role` completes "... of `problem` failed".
  CourseCode(Spec task, SpecFile source, std::string role = "the reference or checker")
      : task_(std::move(task)), source_(std::move(source)), role_(std::move(role)) {}

  /// Turns a run into its reply, or gives nothing for one that failed.
  using Reading = std::function<std::optional<Data>(const Run& run, bool is_function)>;

  /// A few small ones are asked again in a fresh process: code that keeps state between calls, or
  /// rolls dice, would mark right answers wrong. By default the reply is the task's answer.
  Items ask_each(Instances questions, const Reading& reading = nullptr);
  Data ask(const Instance& question, const Reading& reading = nullptr) {
    return ask_each({&question, 1}, reading)[0];
  }

  /// What ended a run that crashed. For use within a `Reading`.
  std::string crash_in_words(const Run& run) const;

  [[noreturn]] void fail(const Instance& question, const std::string& cause) const;
  const Spec& task() const { return task_; }

 private:
  void start(const Instance& first_question);
  Data reply_in(const Run& run, const Instance& question, const Reading& reading) const;
  double cpu_seconds() const;

  Spec task_;
  SpecFile source_;
  std::string role_;
  std::mutex mutex_;
  std::optional<Sources> sources_;
  std::optional<Runner> runner_;
};

/// A `Reading` for code that replies with free text: what a function returns or a program prints.
std::optional<Data> text_reply(const Run& run, bool is_function);

}  // namespace algograde
