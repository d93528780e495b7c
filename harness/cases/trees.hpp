#pragma once

#include "harness/base/support/random.hpp"
#include "harness/problem/model/type.hpp"

namespace algograde {

/// Links the nodes into a tree whose shape is drawn too: bushy, deep, balanced or a path.
Data linked_at_random(const Type& linked, Items nodes, Random& random);

}  // namespace algograde
