#pragma once

#include <chrono>
#include <optional>

#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

enum class Overrun { cpu, idle, memory };

/// Holds a process group to its limits. Time spent waiting for a core counts as neither CPU time
/// nor idle time, so a busy machine changes nothing.
class Watchdog {
 public:
  using Clock = std::chrono::steady_clock;
  static constexpr int kTickMilliseconds = 10;

  Watchdog(pid_t group, double seconds, std::size_t memory_bytes)
      : group_(group), seconds_(seconds), memory_bytes_(memory_bytes) {}

  std::size_t most_memory_bytes() const { return most_memory_bytes_; }
  double seconds_watched() const {
    return std::chrono::duration<double>(looked_ - started_).count();
  }
  double idle_seconds() const { return std::max(idle_seconds_, 0.0); }

  /// Whether a tick has passed since the last `look`.
  bool is_due() const;

  /// Throws Interrupted if the grader was asked to stop.
  std::optional<Overrun> look();

 private:
  pid_t group_;
  double seconds_;
  std::size_t memory_bytes_;
  Clock::time_point started_ = Clock::now();
  Clock::time_point looked_ = started_;
  std::optional<double> first_cpu_;
  double last_cpu_ = 0;
  std::size_t most_memory_bytes_ = 0;
  double idle_seconds_ = 0;
};

}  // namespace algograde
