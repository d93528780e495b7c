#pragma once

#include <optional>
#include <string>

#include "harness/problem/model/shape.hpp"

namespace algograde {

struct Violation {
  std::string message;
  /// The number or text to blame: which of those that the slot has in this instance, from 0.
  std::size_t slot = kNoSlot;
  std::size_t occurrence = 0;
};

/// The first limit or relation that the instance breaks.
std::optional<Violation> violation_in(const InstanceShape& shape, const Instance& instance);

}  // namespace algograde
