#include "harness/execution/sandbox/watchdog.hpp"

#include "harness/base/support/interrupt.hpp"

namespace algograde {

bool Watchdog::is_due() const {
  return Clock::now() - looked_ >= std::chrono::milliseconds(kTickMilliseconds);
}

std::optional<Overrun> Watchdog::look() {
  using Seconds = std::chrono::duration<double>;
  throw_if_interrupted();
  const Usage usage = usage_of_group(group_);
  const Clock::time_point now = Clock::now();
  if (first_cpu_ && !usage.is_runnable) {
    // A long gap means that the grader was held up, and the submission may have waited for it.
    const double gap = std::min(Seconds(now - looked_).count(), 0.003 * kTickMilliseconds);
    idle_seconds_ += gap - (usage.cpu_seconds - last_cpu_);
  }
  first_cpu_ = first_cpu_.value_or(usage.cpu_seconds);
  last_cpu_ = usage.cpu_seconds;
  looked_ = now;
  most_memory_bytes_ = std::max(most_memory_bytes_, usage.memory_bytes);
  if (usage.memory_bytes > memory_bytes_) return Overrun::memory;
  if (usage.cpu_seconds - *first_cpu_ > seconds_) return Overrun::cpu;
  if (idle_seconds_ > seconds_ || seconds_watched() > 60 + 50 * seconds_) {
    return Overrun::idle;
  }
  return std::nullopt;
}

}  // namespace algograde
