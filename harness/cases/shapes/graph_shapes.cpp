#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "harness/cases/shapes/graph_sketch.hpp"
#include "harness/cases/shapes/shapes.hpp"
#include "harness/problem/model/rows.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

/// With no `any` left, and nothing that the graph's rules forbid.
GraphRecipe settled(GraphRecipe recipe, const Graph& rules, Random& random) {
  using Direction = GraphRecipe::Direction;
  using Sequence = GraphRecipe::Sequence;
  using Shape = GraphRecipe::Shape;
  settle(recipe.shape, rules.connected ? Shape::hub : Shape::disconnected, random);
  settle(recipe.labels, Sequence::shuffled, random);
  settle(recipe.edges, Sequence::shuffled, random);
  settle(recipe.direction, Direction::both, Direction::forward, random);
  settle(recipe.other_edges, GraphRecipe::OtherEdges::random, random);
  settle(recipe.weights, GraphRecipe::Weights::by_distance, GraphRecipe::Weights::as_drawn, random);
  settle(recipe.ends, GraphRecipe::Ends::apart, GraphRecipe::Ends::far, random);
  if (recipe.direction == Direction::both && (rules.acyclic || (rules.simple && !rules.directed)))
    recipe.direction = Direction::forward;
  if (rules.acyclic && !rules.directed) {
    if (recipe.direction == Direction::mixed) recipe.direction = Direction::forward;
    recipe.labels = recipe.direction == Direction::forward ? Sequence::rising : Sequence::falling;
  }
  return recipe;
}

template <typename Item>
void put_in_sequence(std::vector<Item>& rising, GraphRecipe::Sequence sequence, Random& random) {
  if (sequence == GraphRecipe::Sequence::falling) std::ranges::reverse(rising);
  if (sequence == GraphRecipe::Sequence::shuffled) random.shuffle(rising);
}

/// The columns of integers beside the edges whose order and values are free.
std::vector<ColumnName> weight_columns(const InstanceShape& shape) {
  const Type& record = shape.type;
  std::vector<ColumnName> columns;
  const auto consider = [&](ColumnName column, const Type& entry) {
    if (entry.is(Type::Kind::integer) && !entry.is_structural() && !entry.values.at_least &&
        !entry.values.at_most && shape.slots[entry.values.slot].is(Slot::Role::number))
      columns.push_back(column);
  };
  for (const std::size_t field : free_lists(record)) {
    const Type& list = record.parts[field].type;
    if (list.sorted ||
        !has_same_length(list.length, record.parts[record.graph->from.field].type.length))
      continue;
    consider({field}, list.item());
    for (std::size_t part = 0;
         list.is_list_of(Type::Kind::record) && part < list.item().parts.size(); ++part)
      consider({field, part}, list.item().parts[part].type);
  }
  return columns;
}

/// `by_distance` makes each edge dearer than the steps that it skips, so that the best way to a
/// vertex is the last to be found.
Integers shaped_weights(Integers weights, Range range, const GraphSketch& sketch,
                        GraphRecipe::Weights wanted, Random& random) {
  const std::int64_t lightest = range.clamp(0);
  for (std::size_t row = 0; row < weights.size(); ++row) {
    const GraphSketch::Edge& edge = sketch.edges[row];
    if (wanted == GraphRecipe::Weights::by_distance) {
      weights[row] = range.clamp(lightest + (lightest + 2) * std::abs(edge.to - edge.from) - 1);
    } else if (edge.is_of_shape) {
      weights[row] = range.clamp(lightest + random.between(0, 2));
    }
  }
  return weights;
}

}  // namespace

Data with_graph_shape(const InstanceShape& shape, Data fields, const Recipe& recipe,
                      Random& random) {
  const Type& record = shape.type;
  const Graph& rules = *record.graph;
  const GraphRecipe wanted = settled(*recipe.graph, rules, random);
  const Quantity& ends = entry_type(record, rules.from).values;
  const Range vertices = Scope::of(record, fields).range_of(ends);
  if (vertices.min > vertices.max) return fields;

  const std::int64_t drawn = std::ssize(fields[rules.from.field]);
  const bool is_count_free =
      record.parts[rules.from.field].type.length.named->slot != ends.at_most->slot;
  const Range counts{drawn - (is_count_free ? rows_to_spare(shape, fields, rules.from.field) : 0),
                     drawn};
  Integers labels(vertices.max - vertices.min + 1);
  GraphSketch sketch = sketch_graph(rules, wanted, std::ssize(labels), counts, random);
  const std::int64_t count = std::ssize(sketch.edges);
  if (count < counts.min) return fields;
  fields = without_rows_of(record, fields, rules.from.field, count, drawn - count);

  std::iota(labels.begin(), labels.end(), vertices.min);
  put_in_sequence(labels, wanted.labels, random);
  put_in_sequence(sketch.edges, wanted.edges, random);
  Integers from;
  Integers to;
  for (const GraphSketch::Edge& edge : sketch.edges) {
    from.push_back(labels[edge.from]);
    to.push_back(labels[edge.to]);
  }
  fields = with_column(with_column(fields, rules.from, std::move(from)), rules.to, std::move(to));

  for (const ColumnName column : weight_columns(shape)) {
    if (wanted.weights == GraphRecipe::Weights::as_drawn) break;
    const Range range = entry_type(record, column).values.range;
    // Past this, the product in `by_distance` could overflow.
    if (std::abs(range.clamp(0)) > INT32_MAX) continue;
    fields = with_column(
        fields, column,
        shaped_weights(column_of(fields, column), range, sketch, wanted.weights, random));
  }

  if (wanted.ends == GraphRecipe::Ends::as_drawn) return fields;
  std::int64_t source = labels[0];
  std::int64_t target = labels[sketch.last];
  if (wanted.direction == GraphRecipe::Direction::backward) std::swap(source, target);
  if (wanted.ends == GraphRecipe::Ends::equal) target = source;
  if (wanted.ends == GraphRecipe::Ends::apart && rules.connected) std::swap(source, target);
  if (wanted.ends == GraphRecipe::Ends::apart && !rules.connected) target = labels.back();
  for (const std::size_t field : vertex_fields(record))
    fields = fields.with(field, std::exchange(source, target));
  return fields;
}

}  // namespace algograde
