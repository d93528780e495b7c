#pragma once

#include <cstdint>
#include <string>
#include <variant>

#include <algorithm>
#include <optional>
#include "harness/execution/languages/crash_report.hpp"
#include "harness/problem/forms/answer_text.hpp"

namespace algograde {

/// How one case ended, before anyone has looked at the answer.
enum class Ending { finished, crashed, out_of_time, fell_asleep, out_of_memory, too_much_output };

/// Memory that nothing points to any more.
struct Leak {
  std::int64_t blocks = 0;
  std::int64_t bytes = 0;
  Integers calls;  ///< that allocated the first blocks, innermost first
};

struct RunLimits;

struct Run {
  Ending ending = Ending::finished;
  std::variant<Unreadable, Answer> answer;
  std::string output;   ///< a program's standard output
  std::string printed;  ///< the start and end of all else that was printed
  CrashReport crash;
  bool ignored_input = false;
  std::optional<Leak> leak;
  std::string command;  ///< of the run that failed, where a case has `runs`
  std::uint64_t steps = 0;
  double cpu_seconds = 0;
  double idle_seconds = 0;
  std::size_t memory_bytes = 0;  ///< the most resident; 0 where unknown

  /// For a case of several parts, which share its limits.
  void add_usage_of(const Run& earlier, const RunLimits& limits);

  /// Null unless it finished with something that is an answer.
  const Answer* given() const {
    return ending == Ending::finished ? std::get_if<Answer>(&answer) : nullptr;
  }
};

/// For one case.
struct RunLimits {
  double cpu_seconds = 0;
  std::size_t answer_bytes = 0;
  std::size_t printed_bytes = 0;
  bool finds_leaks = false;

  /// A limit of steps ends a loop at the same point on every machine. A tight loop meets it before
  /// the CPU limit; code that mostly waits for memory or the kernel may meet that limit first.
  std::uint64_t steps() const { return static_cast<std::uint64_t>(cpu_seconds * 2.5e8); }
};

inline void Run::add_usage_of(const Run& earlier, const RunLimits& limits) {
  steps += earlier.steps;
  cpu_seconds += earlier.cpu_seconds;
  memory_bytes = std::max(memory_bytes, earlier.memory_bytes);
  if (!leak) leak = earlier.leak;
  if (ending == Ending::finished && (steps > limits.steps() || cpu_seconds > limits.cpu_seconds))
    ending = Ending::out_of_time;
}

}  // namespace algograde
