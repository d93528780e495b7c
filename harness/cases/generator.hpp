#pragma once

#include <vector>

#include "harness/base/support/hash.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// All instances of a recipe. They depend on `seed`, the recipe and its name, and on nothing else.
/// Throws InputError if the recipe cannot be met.
std::vector<Instance> generate(const InstanceShape& shape, const Recipe& recipe, Hash seed);

/// The recipe with the instance's size fixed.
Recipe with_size(Recipe recipe, const InstanceShape& shape, std::int64_t size);

/// The sizes at which a growth group runs each recipe: rising, each about twice the last.
std::vector<std::int64_t> growth_sizes(const InstanceShape& shape, const GrowthBound& growth);

}  // namespace algograde
