#include "harness/problem/model/edges.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "harness/base/support/random.hpp"

namespace algograde {

EdgeSet::EdgeSet(const Graph& graph, std::size_t most)
    : graph_(graph), table_(graph.simple ? std::bit_ceil(2 * most + 2) : 0) {}

bool EdgeSet::add(std::int64_t from, std::int64_t to) {
  if (from == to && (graph_.simple || graph_.acyclic)) return false;
  if (!graph_.simple) return true;
  if (!graph_.directed && from > to) std::swap(from, to);
  // Only a loop could have the key 0, which marks a free place.
  const auto key = static_cast<std::uint64_t>(from) << 32U ^ static_cast<std::uint64_t>(to);
  const std::size_t mask = table_.size() - 1;
  std::size_t place = Random(key).next() & mask;
  while (table_[place] != 0 && table_[place] != key) place = (place + 1) & mask;
  return std::exchange(table_[place], key) == 0;
}

std::int64_t most_edges(const Graph& graph, std::int64_t vertices) {
  if (!graph.simple && (!graph.acyclic || vertices >= 2)) return INT32_MAX;
  return vertices * (vertices - 1) / (graph.directed && !graph.acyclic ? 1 : 2);
}

bool is_connected(const Integers& from, const Integers& to, Range vertices) {
  std::int64_t components = vertices.max - vertices.min + 1;
  if (components > std::ssize(from) + 1) return false;
  if (components <= 1) return true;
  Integers leader(components);
  std::iota(leader.begin(), leader.end(), 0);
  const auto leader_of = [&](std::int64_t vertex) {
    while (leader[vertex] != vertex) vertex = leader[vertex] = leader[leader[vertex]];
    return vertex;
  };
  for (std::size_t edge = 0; edge < from.size(); ++edge) {
    const std::int64_t a = leader_of(from[edge] - vertices.min);
    const std::int64_t b = leader_of(vertices.clamp(to[edge]) - vertices.min);
    if (a != b) --components;
    leader[a] = b;
  }
  return components <= 1;
}

std::optional<std::size_t> edge_on_a_cycle(const Integers& from, const Integers& to) {
  if (from.empty()) return std::nullopt;
  constexpr std::size_t kNone = SIZE_MAX;
  const std::int64_t vertices = std::ranges::max(from) + 1;
  // For each vertex, the edges that are still to be followed, as a linked list.
  std::vector<std::size_t> first(vertices, kNone);
  std::vector<std::size_t> next(from.size());
  for (std::size_t edge = 0; edge < from.size(); ++edge)
    next[edge] = std::exchange(first[from[edge]], edge);

  std::vector<bool> is_on_path(vertices);
  Integers path;
  for (std::int64_t start = 0; start < vertices; ++start) {
    for (path = {start}; !path.empty();) {
      const std::size_t edge = first[path.back()];
      is_on_path[path.back()] = edge != kNone;
      if (edge == kNone) {
        path.pop_back();
        continue;
      }
      first[path.back()] = next[edge];
      if (to[edge] < 0 || to[edge] >= vertices) continue;
      if (is_on_path[to[edge]]) return edge;
      path.push_back(to[edge]);
    }
  }
  return std::nullopt;
}

}  // namespace algograde
