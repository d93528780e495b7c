#pragma once

#include <cstdint>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The recipe with the instance's size fixed.
Recipe with_size(Recipe recipe, const InstanceShape& shape, std::int64_t size);

/// The sizes at which a growth group runs each recipe: rising, each about twice the last.
Integers growth_sizes(const InstanceShape& shape, const GrowthBound& growth);

}  // namespace algograde
