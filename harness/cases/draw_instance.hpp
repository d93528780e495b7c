#pragma once

#include <optional>

#include "harness/base/support/random.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// One instance after a recipe that keeps every relation of the shape, or nothing if several tries
/// found none.
std::optional<Instance> draw_instance(const InstanceShape& shape, const Recipe& recipe,
                                      Random& random);

}  // namespace algograde
