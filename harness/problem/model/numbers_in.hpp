#pragma once

#include <cstdint>
#include <functional>

#include "harness/problem/model/shape.hpp"

namespace algograde {

/// Takes the slot of a number and the number, as its quantity counts it.
using NumberChange = std::function<std::int64_t(std::size_t slot, std::int64_t number)>;

/// Calls `visit` in order with each number, bool, letter and ranked word of the instance that is
/// not a length.
void for_each_number(const InstanceShape& shape, const Instance& instance,
                     const std::function<void(std::size_t slot, std::int64_t number)>& visit);

/// The instance with each of those changed, and then moved to the nearest that its range allows.
Instance with_numbers(const InstanceShape& shape, const Instance& instance,
                      const NumberChange& change);

/// With each number moved to the nearest that its range allows.
Instance clamped(const InstanceShape& shape, const Instance& instance);

}  // namespace algograde
