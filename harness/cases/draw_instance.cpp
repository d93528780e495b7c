#include "harness/cases/draw_instance.hpp"

#include <numeric>
#include <set>
#include <tuple>

#include "harness/base/support/numbers.hpp"
#include "harness/cases/columns.hpp"

namespace algograde {
namespace {

/// The leaves of a random tree. A recipe that asks for Fibonacci numbers gets the deepest tree.
Column draw_prefix_free(const Field& field, const FieldRecipe& recipe, std::size_t rows,
                        Random& random) {
  const std::int64_t letters = std::ssize(field.alphabet);
  Column splittable = {0};
  Column leaves;
  while (!splittable.empty() && (splittable.size() + leaves.size() < rows || splittable[0] == 0)) {
    if (recipe.distribution != Distribution::fibonacci) {
      std::swap(splittable[random.index(splittable.size())], splittable.back());
    }
    const std::int64_t parent = splittable.back();
    splittable.pop_back();
    for (std::int64_t child = parent * letters + 1; child <= (parent + 1) * letters; ++child) {
      (Int128{child} * letters < field.range.max ? splittable : leaves).push_back(child);
    }
  }
  leaves.insert(leaves.end(), splittable.begin(), splittable.end());
  random.shuffle(leaves);
  leaves.resize(rows);
  return leaves;
}

/// Moves whole rows, which keeps a bound that another column sets row by row. Where one of those is
/// sorted itself, sorting this one alone keeps the bound.
void sort_rows(const InstanceShape& shape, const Field& field, Column& column, Instance& earlier) {
  std::vector<std::size_t> order(column.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t row) { return column[row]; });
  std::ranges::sort(column);
  std::vector<Column*> beside;
  for (std::size_t f = 0; f < earlier.fields.size(); ++f) {
    const std::optional<Relative>& length = shape.fields[f].length;
    if (!length || length->field != field.length->field || length->offset != field.length->offset)
      continue;
    if (shape.fields[f].sorted) return;
    beside.push_back(&earlier.fields[f]);
  }
  for (Column* other : beside) {
    const Column before = *other;
    for (std::size_t row = 0; row < order.size(); ++row) (*other)[row] = before[order[row]];
  }
}

/// The part of `wanted` that a graph's rules allow, if the next field counts its edges.
Range possible_edge_counts(const InstanceShape& shape, const Instance& earlier, Range wanted) {
  if (!shape.graph) return wanted;
  const Graph& graph = *shape.graph;
  const Field& ends = shape.fields[graph.from];
  if (ends.length->field != earlier.fields.size() || ends.at_most->field >= earlier.fields.size())
    return wanted;
  const Range range = ends.range_in(earlier, 0);
  const std::int64_t vertices = std::max<std::int64_t>(range.max - range.min + 1, 0);
  const bool is_capped = graph.simple || (graph.acyclic && vertices < 2);
  const Range edges{graph.connected ? vertices - 1 : 0,
                    is_capped ? vertices * (vertices - 1) / 2 : INT32_MAX};
  return Range{edges.min - ends.length->offset, edges.max - ends.length->offset}.clamp(wanted);
}

Column draw_field(const InstanceShape& shape, const FieldRecipe& recipe, Instance& earlier,
                  Random& random) {
  const Field& field = shape.fields[earlier.fields.size()];
  const std::size_t rows = field.length ? field.length->in(earlier) : 1;
  if (field.prefix_free) return draw_prefix_free(field, recipe, rows, random);
  if (rows == 0) return {};
  const auto differs_by_row = [&](const std::optional<Relative>& bound) {
    return bound && earlier.column(bound->field).size() > 1;
  };
  const bool by_row = differs_by_row(field.at_least) || differs_by_row(field.at_most);
  const Range limits = by_row ? field.range : field.range_in(earlier, 0);
  const Range range = limits.clamp(possible_edge_counts(shape, earlier, recipe.range));
  if (limits.min > limits.max) return Column(rows, field.range.clamp(limits.min));
  Column column = draw_column(recipe, range, rows, random);
  for (std::size_t row = 0; row < rows && (by_row || recipe.gap); ++row) {
    const Range allowed = field.range_in(earlier, row);
    if (recipe.gap) {
      column[row] = allowed.clamp(allowed.min + random.between(recipe.gap->min, recipe.gap->max));
    } else if (!allowed.holds(column[row])) {
      const Range wanted = allowed.clamp(recipe.range);
      column[row] = random.between(wanted.min, wanted.max);
    }
  }
  // The spec's relations count for more than a recipe's range, which may be too narrow for them.
  const bool has_room = !by_row && !recipe.gap && range.max - range.min >= std::ssize(column) - 1;
  if (field.distinct) make_distinct(column, has_room ? range : limits);
  if (field.sorted && by_row) sort_rows(shape, field, column, earlier);
  if (field.sorted) std::ranges::sort(column);
  return column;
}

/// Replaces the edges that break the graph's rules, starting with a spanning tree if one is needed.
void mend_graph(const InstanceShape& shape, Instance& instance, Random& random) {
  const Graph& graph = *shape.graph;
  Column& from = instance.fields[graph.from];
  Column& to = instance.fields[graph.to];
  const Range vertices = shape.fields[graph.from].range_in(instance, 0);
  if (vertices.min > vertices.max) return;
  Column order(graph.connected ? vertices.max - vertices.min + 1 : 0);
  std::iota(order.begin(), order.end(), vertices.min);
  random.shuffle(order);

  std::set<std::pair<std::int64_t, std::int64_t>> seen;
  std::vector<std::pair<std::int64_t, std::int64_t>> edges;
  // Shared, since the last free pairs of a nearly complete graph take most of them.
  std::size_t spare_tries = 1000 + 30 * from.size();
  for (std::size_t row = 0; row < from.size(); ++row) {
    std::int64_t a = from[row];
    std::int64_t b = to[row];
    if (row + 1 < order.size()) {
      a = order[random.index(row + 1)];
      b = order[row + 1];
    }
    for (; spare_tries > 0; --spare_tries) {
      const bool is_banned_loop = a == b && (graph.simple || graph.acyclic);
      if (!is_banned_loop && (!graph.simple || seen.insert(std::minmax(a, b)).second)) break;
      a = random.between(vertices.min, vertices.max);
      b = random.between(vertices.min, vertices.max);
    }
    if (graph.acyclic && a > b) std::swap(a, b);
    edges.emplace_back(a, b);
  }
  if (graph.connected) random.shuffle(edges);
  for (std::size_t row = 0; row < edges.size(); ++row) std::tie(from[row], to[row]) = edges[row];
}

void draw_shares(const InstanceShape& shape, const Recipe& recipe, Instance& instance,
                 Random& random) {
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    const FieldRecipe& wanted = recipe.fields[f];
    if (!wanted.share_of) continue;
    const Column& column = instance.column(*wanted.share_of);
    const Int128 total = std::accumulate(column.begin(), column.end(), Int128{0});
    const Range allowed = shape.fields[f].range_in(instance, 0).clamp(wanted.range);
    const auto share = [&](std::int64_t percent) {
      return static_cast<std::int64_t>(
          std::max<Int128>(allowed.min, std::min<Int128>(total * percent / 100, allowed.max)));
    };
    instance.fields[f] = {random.between(share(wanted.percent.min), share(wanted.percent.max))};
    // Later fields may be bounded by this one.
    shape.clamp(instance);
  }
}

}  // namespace

std::optional<Instance> draw_instance(const InstanceShape& shape, const Recipe& recipe,
                                      Random& random) {
  constexpr int kTries = 50;
  for (int attempt = 0; attempt < kTries; ++attempt) {
    Instance instance;
    for (std::size_t f = 0; f < shape.fields.size(); ++f) {
      Column column = draw_field(shape, recipe.fields[f], instance, random);
      instance.fields.push_back(std::move(column));
    }
    if (recipe.ratios) shape_ratios(recipe, instance, random);
    if (shape.graph) mend_graph(shape, instance, random);
    draw_shares(shape, recipe, instance, random);
    if (!shape.violation(instance)) return instance;
  }
  return std::nullopt;
}

}  // namespace algograde
