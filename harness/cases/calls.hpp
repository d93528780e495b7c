#pragma once

#include <vector>
#include "harness/base/support/random.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// Which alternative of the choice each of `count` calls is.
Integers draw_methods(const Type& call, Mix mix, std::int64_t count, Random& random);

/// Gives half of the calls that add nothing an argument of an earlier call that added. With wide
/// ranges, a search or a removal would otherwise never find anything.
void reuse_arguments(const Type& call, Items& calls, Random& random);

}  // namespace algograde
