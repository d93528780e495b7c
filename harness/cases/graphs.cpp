#include "harness/cases/graphs.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "harness/problem/model/edges.hpp"

namespace algograde {

Range possible_edge_counts(const Type& record, const Scope& scope, Range wanted) {
  const Graph& graph = *record.graph;
  const Quantity& ends = entry_type(record, graph.from).values;
  const Relative length = *record.parts[graph.from.field].type.length.named;
  if (ends.at_most->slot >= length.slot) return wanted;
  const Range range = scope.range_of(ends);
  const std::int64_t vertices = std::max<std::int64_t>(range.max - range.min + 1, 0);
  const Range edges{graph.connected ? vertices - 1 : 0, most_edges(graph, vertices)};
  return Range{edges.min - length.offset, edges.max - length.offset}.clamp(wanted);
}

Data with_mended_graph(const Type& record, const Data& fields, Random& random) {
  const Graph& graph = *record.graph;
  Integers from = column_of(fields, graph.from);
  Integers to = column_of(fields, graph.to);
  const Range vertices = Scope::of(record, fields).range_of(entry_type(record, graph.from).values);
  if (vertices.min > vertices.max) return fields;
  const bool has_hidden_order = graph.acyclic && graph.directed;
  Integers order(graph.connected || has_hidden_order ? vertices.max - vertices.min + 1 : 0);
  std::iota(order.begin(), order.end(), vertices.min);
  random.shuffle(order);
  Integers ranks = has_hidden_order ? order : Integers();
  random.shuffle(ranks);
  const auto rank = [&](std::int64_t vertex) {
    return has_hidden_order ? ranks[vertices.clamp(vertex) - vertices.min] : vertex;
  };

  EdgeSet seen(graph, from.size());
  std::vector<std::pair<std::int64_t, std::int64_t>> edges;
  // Shared, since the last free pairs of a nearly complete graph take most of them.
  std::size_t spare_tries = 1000 + 30 * from.size();
  for (std::size_t row = 0; row < from.size(); ++row) {
    std::int64_t a = from[row];
    std::int64_t b = to[row];
    if (graph.connected && row + 1 < order.size()) {
      a = order[random.index(row + 1)];
      b = order[row + 1];
    }
    for (; spare_tries > 0; --spare_tries) {
      if (graph.acyclic && rank(a) > rank(b)) std::swap(a, b);
      if (seen.add(a, b)) break;
      a = random.between(vertices.min, vertices.max);
      b = random.between(vertices.min, vertices.max);
    }
    edges.emplace_back(a, b);
  }
  if (graph.connected) random.shuffle(edges);
  for (std::size_t row = 0; row < edges.size(); ++row) std::tie(from[row], to[row]) = edges[row];
  return with_column(with_column(fields, graph.from, std::move(from)), graph.to, std::move(to));
}

}  // namespace algograde
