#pragma once

#include "harness/base/support/random.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {

/// The part of `wanted` that a graph's rules allow for the number that counts its edges.
Range possible_edge_counts(const Type& record, const Scope& scope, Range wanted);

/// Replaces the edges that break the graph's rules, starting with a spanning tree if one is needed.
Data with_mended_graph(const Type& record, const Data& fields, Random& random);

}  // namespace algograde
