#pragma once

#include <cstdint>
#include <vector>

#include "harness/base/support/random.hpp"
#include "harness/problem/spec/hard_shapes.hpp"

namespace algograde {

/// A graph before it has labels. Its vertices count from 0, in the order in which the shape grows.
struct GraphSketch {
  struct Edge {
    std::int64_t from = 0;
    std::int64_t to = 0;
    bool is_of_shape = false;
  };

  std::vector<Edge> edges;
  std::int64_t last = 0;  ///< the far end of the shape; later vertices may have no edge
};

/// The edges of the shape, as far as `edges.max` allows, and then others up to that number; or with
/// `other_edges: none`, up to `edges.min`. The recipe holds no `any`.
GraphSketch sketch_graph(const Graph& rules, const GraphRecipe& recipe, std::int64_t vertices,
                         Range edges, Random& random);

}  // namespace algograde
