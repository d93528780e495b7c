#pragma once

#include <string>

#include "harness/execution/running/run.hpp"

namespace algograde {

/// Takes apart what a child sends: for each call an answer, or else a report of its own crash. A
/// frame is four words, which are its type, its size in words, steps and CPU nanoseconds, and then
/// one value.
class FrameReader {
 public:
  /// Notes in `run` what the whole frames at the start of `bytes` say, and returns true once the
  /// run is decided. `answer` is the type of the answer that is due, or null if none is.
  bool take(std::string& bytes, const Type* answer, const RunLimits& limits, Run& run);

  /// Call this when the bytes are thrown away.
  void reset() { taken_ = 0; }

 private:
  std::size_t taken_ = 0;
};

}  // namespace algograde
