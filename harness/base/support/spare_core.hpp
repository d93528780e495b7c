#pragma once

#include <functional>
#include <future>

#include <mutex>
#include "harness/base/support/cores.hpp"

namespace algograde {

/// Does work that only later runs gain from, one piece after another, beside the work that someone
/// is waiting for. Destruction waits for it. What a piece throws is dropped.
class SpareCore {
 public:
  /// This, or null on a machine with one core, where the work would only be in the way.
  SpareCore* if_any() { return usable_cores() > 1 ? this : nullptr; }

  /// No piece starts for as long as the result is kept.
  [[nodiscard]] std::unique_lock<std::mutex> pause() { return std::unique_lock(paused_); }

  /// Safe to call from several threads.
  void start(std::function<void()> work) {
    const std::lock_guard lock(starting_);
    last_ =
        std::async(std::launch::async, [this, before = std::move(last_), work = std::move(work)] {
          if (before.valid()) before.wait();
          pause().unlock();
          work();
        });
  }

 private:
  std::mutex starting_;
  std::mutex paused_;
  std::future<void> last_;
};

}  // namespace algograde
