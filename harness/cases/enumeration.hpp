#pragma once

#include "harness/cases/domain.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// Every instance within the recipe's ranges that the domain allows. Throws InputError if there are
/// too many.
Items every_instance(const Domain& domain, const Recipe& recipe);

}  // namespace algograde
