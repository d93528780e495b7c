#pragma once

#include <functional>
#include <future>

#include "harness/base/support/cores.hpp"

namespace algograde {

/// Does work that only later runs gain from, one piece after another, beside the work that someone
/// is waiting for. Destruction waits for it. What a piece throws is dropped.
class SpareCore {
 public:
  /// This, or null on a machine with one core, where the work would only be in the way.
  SpareCore* if_any() { return usable_cores() > 1 ? this : nullptr; }

  void start(std::function<void()> work) {
    last_ = std::async(std::launch::async, [before = std::move(last_), work = std::move(work)] {
      if (before.valid()) before.wait();
      work();
    });
  }

 private:
  std::future<void> last_;
};

}  // namespace algograde
