#pragma once

#include <cstdint>
#include <string>
#include <utility>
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
  std::size_t input_read = 0;     ///< the bytes of its input that a program has fetched
  bool took_end_pointer = false;  ///< as `&v[v.size()]`
  std::optional<Leak> leak;
  std::string command;  ///< of the run that failed, where a case has `runs`
  std::uint64_t steps = 0;
  std::uint64_t moves = 0;  ///< list entries shifted or copied, if they were counted
  double cpu_seconds = 0;
  double idle_seconds = 0;
  std::size_t memory_bytes = 0;  ///< the most resident; 0 where unknown

  /// For a case of several parts, which share its limits.
  void add_usage_of(const Run& earlier, const RunLimits& limits);

  /// For a run that has failed: if one of its threads had died before, that becomes its ending.
  void blame_thread_error();

  bool ran_too_long() const {
    return ending == Ending::out_of_time || ending == Ending::fell_asleep;
  }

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
  bool limits_steps = true;
  bool counts_moves = false;
  bool shares_process = false;  ///< a program may stay for the next case

  static constexpr double kStepsInSecond = 2.5e8;

  /// A limit of steps ends a loop at the same point on every machine. A tight loop meets it before
  /// the CPU limit; code that mostly waits for memory or the kernel may meet that limit first.
  std::uint64_t steps() const {
    return limits_steps ? static_cast<std::uint64_t>(cpu_seconds * kStepsInSecond) : INT64_MAX / 2;
  }
};

inline void Run::blame_thread_error() {
  if (!crash.in_thread) return;
  ending = crash.in_thread->type.ends_with("MemoryError") ? Ending::out_of_memory : Ending::crashed;
  crash.exception = std::exchange(crash.in_thread, std::nullopt);
}

inline void Run::add_usage_of(const Run& earlier, const RunLimits& limits) {
  steps += earlier.steps;
  moves += earlier.moves;
  cpu_seconds += earlier.cpu_seconds;
  memory_bytes = std::max(memory_bytes, earlier.memory_bytes);
  if (!leak) leak = earlier.leak;
  if (earlier.crash.in_thread) crash.in_thread = earlier.crash.in_thread;
  took_end_pointer |= earlier.took_end_pointer;
  if (ending == Ending::finished && (steps > limits.steps() || cpu_seconds > limits.cpu_seconds))
    ending = Ending::out_of_time;
}

}  // namespace algograde
