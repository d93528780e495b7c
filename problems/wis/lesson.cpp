#include <fmt/format.h>

#include <algorithm>

#include "algograde/reference/wis.hpp"
#include "harness/base/support/text.hpp"
#include "problems/wis/problem.hpp"

namespace algograde::problems::wis {
namespace {

Step table_step(const Integers& weights, const reference::IndependentSet& set,
                const IndexBase& base) {
  Table table = {{"Vertex", "Weight", "Leave it out", "Take it", "Best so far"}};
  for (std::size_t vertex = 0; vertex < weights.size(); ++vertex) {
    const std::int64_t without = set.table[vertex];
    const std::int64_t before_neighbour = vertex > 0 ? set.table[vertex - 1] : 0;
    const std::int64_t with = before_neighbour + weights[vertex];
    table.rows.push_back(
        {{base.name(vertex)},
         {std::to_string(weights[vertex])},
         {std::to_string(without), without >= with},
         {fmt::format("{} + {} = {}", before_neighbour, weights[vertex], with), with > without},
         {std::to_string(set.table[vertex + 1])}});
  }
  return {
      "Fill the table",
      "The best set up to a vertex either leaves it out, and is the best of the row above, or "
      "takes it, and adds its weight to the best of two rows above. The better choice is marked.",
      std::move(table)};
}

Step trace_back_step(const reference::IndependentSet& set, const IndexBase& base) {
  Table table = {{"Vertex", "Best so far", "Without it", "Decision"}};
  for (std::size_t vertex = set.table.size() - 1; vertex-- > 0;) {
    const bool taken = std::ranges::binary_search(set.vertices, vertex);
    std::string decision = taken ? "take it" : "leave it out";
    if (taken && vertex > 0) decision += ", and skip " + base.name(vertex - 1);
    table.rows.push_back({{base.name(vertex)},
                          {std::to_string(set.table[vertex + 1])},
                          {std::to_string(set.table[vertex])},
                          {decision, taken}});
    if (taken && vertex > 0) --vertex;
  }
  return {"Trace back",
          "Start at the last vertex. Where the best would be less without a vertex, take it and "
          "skip its neighbour.",
          std::move(table)};
}

Step set_step(const Instance& instance, const reference::IndependentSet& set,
              const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  std::vector<std::string> path, names, terms;
  for (const std::int64_t weight : weights) path.push_back(std::to_string(weight));
  for (const std::size_t vertex : set.vertices) {
    names.push_back(base.name(vertex));
    terms.push_back(path[vertex]);
    path[vertex] = "[" + path[vertex] + "]";
  }
  std::string text = "Every weight is 0, so the empty set is as good as any.";
  if (names.size() == 1) text = fmt::format("Vertex {} alone weighs {}.", names[0], set.weight);
  if (names.size() > 1) {
    text = fmt::format("Vertices {} weigh {} = {}.", join(names, ", "), join(terms, " + "),
                       set.weight);
  }
  return {
      .title = "The set",
      .text = text,
      .picture = draw(instance, Integers(set.vertices.begin(), set.vertices.end()), nullptr, base),
      .picture_as_text = wrap(join(path, " - "), 76)};
}

}  // namespace

Lesson lesson(const Instance& instance, const IndexBase& base) {
  const reference::IndependentSet set = reference::max_weight_independent_set(weights_of(instance));
  return {table_step(weights_of(instance), set, base), trace_back_step(set, base),
          set_step(instance, set, base)};
}

}  // namespace algograde::problems::wis
