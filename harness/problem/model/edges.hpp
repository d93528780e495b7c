#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "harness/problem/model/type.hpp"

namespace algograde {

/// The edges of a graph so far, to tell which others its rules still allow. It does not look for
/// cycles.
class EdgeSet {
 public:
  /// It has room for `most` edges.
  EdgeSet(const Graph& graph, std::size_t most);

  /// False for a loop or a repeated edge that the rules forbid.
  bool add(std::int64_t from, std::int64_t to);

 private:
  Graph graph_;
  /// Open addressing: a std::set took most of the time of a case with 200,000 edges.
  std::vector<std::uint64_t> table_;
};

/// How many edges the rules allow between so many vertices.
std::int64_t most_edges(const Graph& graph, std::int64_t vertices);

/// Ignoring directions.
bool is_connected(const Integers& from, const Integers& to, Range vertices);

/// The row of an edge that lies on a directed cycle.
std::optional<std::size_t> edge_on_a_cycle(const Integers& from, const Integers& to);

}  // namespace algograde
