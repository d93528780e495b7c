#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <numeric>
#include <optional>
#include <vector>

#include "harness/base/support/random.hpp"
#include "harness/cases/shrinking/move.hpp"
#include "harness/problem/model/edges.hpp"
#include "harness/problem/model/numbers_in.hpp"
#include "harness/problem/model/rows.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

constexpr std::int64_t kDropped = -1;

/// The graph of one instance, with vertices that count from 0.
class GraphView {
 public:
  GraphView(const InstanceShape& shape, Instance instance)
      : shape_(shape),
        rules_(*shape.type.graph),
        instance_(std::move(instance)),
        labels_(Scope::of(shape.type, instance_).range_of(ends())),
        from_(column_of(instance_, rules_.from)),
        to_(column_of(instance_, rules_.to)) {
    for (Integers* column : {&from_, &to_}) {
      for (std::int64_t& vertex : *column) vertex -= labels_.min;
    }
  }

  std::int64_t vertices() const { return labels_.max - labels_.min + 1; }
  std::int64_t edges() const { return std::ssize(from_); }

  /// Only the vertices that something names, numbered as they first appear or in their old order.
  std::optional<Instance> renumbered(bool keeps_order) const {
    Integers named;
    for (const std::size_t field : vertex_fields(shape_.type))
      named.push_back(instance_[field].integer() - labels_.min);
    for (std::size_t row = 0; row < from_.size(); ++row)
      named.insert(named.end(), {from_[row], to_[row]});
    if (keeps_order) std::ranges::sort(named);
    Integers numbers(vertices(), kDropped);
    std::int64_t next = 0;
    for (const std::int64_t vertex : named) {
      if (vertex >= vertices()) return std::nullopt;
      if (numbers[vertex] == kDropped) numbers[vertex] = next++;
    }
    return with_numbers(numbers, std::nullopt);
  }

  /// Its edges go to `heir`, or are dropped with it.
  std::optional<Instance> without_vertex(std::int64_t gone, std::int64_t heir,
                                         std::optional<std::size_t> dropped_edge = {}) const {
    if (gone == heir || gone >= vertices()) return std::nullopt;
    Integers numbers(vertices());
    for (std::int64_t vertex = 0; vertex < vertices(); ++vertex)
      numbers[vertex] = vertex == gone ? heir : vertex - (vertex > gone ? 1 : 0);
    return with_numbers(numbers, dropped_edge);
  }

  std::optional<Instance> contracted(std::size_t edge) const {
    return without_vertex(std::max(from_[edge], to_[edge]), std::min(from_[edge], to_[edge]), edge);
  }

  std::optional<Instance> without_edge(std::size_t edge) const {
    Integers numbers(vertices());
    std::iota(numbers.begin(), numbers.end(), 0);
    return with_numbers(numbers, edge);
  }

 private:
  const Quantity& ends() const { return entry_type(shape_.type, rules_.from).values; }

  /// Gives each vertex a new number, and drops the edges that the rules then forbid.
  std::optional<Instance> with_numbers(const Integers& numbers,
                                       std::optional<std::size_t> dropped_edge) const {
    Rows kept_vertices(numbers.empty() ? 0 : std::ranges::max(numbers) + 1);
    for (std::int64_t vertex = vertices() - 1; vertex >= 0; --vertex) {
      if (numbers[vertex] != kDropped) kept_vertices[numbers[vertex]] = vertex;
    }
    Rows kept_edges;
    Integers from;
    Integers to;
    EdgeSet taken(rules_, from_.size());
    for (std::size_t row = 0; row < from_.size(); ++row) {
      if (to_[row] < 0 || to_[row] >= vertices()) return std::nullopt;
      const std::int64_t a = numbers[from_[row]];
      const std::int64_t b = numbers[to_[row]];
      if (row == dropped_edge || a == kDropped || b == kDropped || !taken.add(a, b)) continue;
      kept_edges.push_back(row);
      from.push_back(a + labels_.min);
      to.push_back(b + labels_.min);
    }
    std::optional<Instance> made = with_rows(kept_vertices, kept_edges);
    if (!made) return std::nullopt;
    for (const std::size_t field : vertex_fields(shape_.type)) {
      const std::int64_t number = numbers[instance_[field].integer() - labels_.min];
      made = made->with(field, std::max<std::int64_t>(number, 0) + labels_.min);
    }
    return with_column(with_column(*made, rules_.from, std::move(from)), rules_.to, std::move(to));
  }

  /// Keeps these rows of all that stands beside the vertices, and of all beside the edges.
  std::optional<Instance> with_rows(const Rows& kept_vertices, const Rows& kept_edges) const {
    const Type& record = shape_.type;
    const Length& of_edges = record.parts[rules_.from.field].type.length;
    const Slot& vertex_count = shape_.slots[ends().at_most->slot];
    const Slot& edge_count = shape_.slots[of_edges.named->slot];
    const std::int64_t fewer_vertices = vertices() - std::ssize(kept_vertices);
    const std::int64_t fewer_edges = edges() - std::ssize(kept_edges);
    const Scope scope = Scope::of(record, instance_);
    const std::int64_t count = scope.value({vertex_count.slot}) - fewer_vertices;
    const bool is_one_count = vertex_count.slot == edge_count.slot;
    if (count < vertex_count.range.min || (is_one_count && fewer_vertices != fewer_edges) ||
        scope.value({edge_count.slot}) - fewer_edges < edge_count.range.min)
      return std::nullopt;

    // First the lengths are made right, and then the lists get the rows that were meant.
    Instance made = without_rows_of(record, instance_, rules_.from.field, 0, fewer_edges);
    if (!vertex_count.is_length()) {
      made = made.with(*record.find(vertex_count.name), count);
    } else if (!is_one_count && fewer_vertices > 0) {
      made = without_named_rows(record, made, vertex_count.slot, 0, fewer_vertices);
    }
    for (std::size_t field = 0; field < record.parts.size(); ++field) {
      const Type& type = record.parts[field].type;
      if (!type.length.named ||
          (type.is(Type::Kind::list) && !type.item().is_scalar() && field != rules_.from.field))
        continue;
      if (has_same_length(type.length, of_edges)) {
        made = made.with(field, rearranged(instance_[field], kept_edges));
      } else if (type.length.named->slot == vertex_count.slot &&
                 std::ssize(instance_[field]) == vertices()) {
        made = made.with(field, rearranged(instance_[field], kept_vertices));
      }
    }
    return made;
  }

  const InstanceShape& shape_;
  const Graph& rules_;
  Instance instance_;
  Range labels_;
  Integers from_;
  Integers to_;
};

using GraphChange = std::function<std::optional<Instance>(const GraphView&)>;

}  // namespace

std::vector<Move> change_vertices(const PassInput& input) {
  constexpr std::int64_t kMostToDropSingly = 40;
  constexpr std::int64_t kMostToMerge = 8;
  const Domain& domain = input.domain;
  std::vector<Move> moves;
  if (!domain.one.type.graph || input.changes != Changes::any) return moves;
  const Items instances = domain.shape.split(input.instance);
  for (std::int64_t i = 0; i < std::ssize(instances) && i < kMostToMerge; ++i) {
    const auto graph = std::make_shared<const GraphView>(domain.one, instances[i]);
    const auto add = [&](std::int64_t kind, std::int64_t index, const GraphChange& change) {
      const auto make = [&domain, instances, i, graph, change]() -> std::optional<Instance> {
        const std::optional<Instance> changed = change(*graph);
        if (!changed) return std::nullopt;
        return domain.shape.joined(Data(instances).with(i, *changed).items());
      };
      moves.push_back({{i, kind, index}, make, true});
    };
    add(0, 0, [](const GraphView& view) { return view.renumbered(true); });
    add(0, 1, [](const GraphView& view) { return view.renumbered(false); });
    if (input.instance.cells() > kFewCells) continue;
    for (std::int64_t edge = 0; edge < graph->edges(); ++edge)
      add(1, edge, [edge](const GraphView& view) { return view.contracted(edge); });
    if (graph->vertices() > kMostToDropSingly) continue;
    for (std::int64_t gone = 0; gone < graph->vertices(); ++gone) {
      const std::int64_t heirs = graph->vertices() <= kMostToMerge ? gone : 0;
      for (std::int64_t heir = kDropped; heir < heirs; ++heir) {
        add(2 + gone, heir,
            [gone, heir](const GraphView& view) { return view.without_vertex(gone, heir); });
      }
    }
  }
  return moves;
}

std::vector<Move> reweigh_smaller_graphs(const PassInput& input) {
  // Smaller graphs are drawn afresh, and larger ones would cost too many tries.
  constexpr Range kEdges{7, 10};
  constexpr std::int64_t kAttempts = 50;
  const Domain& domain = input.domain;
  const auto is_weight = [](const Slot& slot) { return slot.is_amount() && !slot.is_single; };
  std::vector<Move> moves;
  if (!domain.one.type.graph || input.changes != Changes::any ||
      input.instance.cells() > kFewCells || std::ranges::none_of(domain.one.slots, is_weight))
    return moves;
  const Items instances = domain.shape.split(input.instance);
  if (instances.size() != 1) return moves;
  const GraphView graph(domain.one, instances[0]);
  if (graph.edges() < kEdges.min || graph.edges() > kEdges.max) return moves;
  for (std::int64_t way = 0; way < 2 * graph.edges(); ++way) {
    const std::optional<Instance> smaller =
        way % 2 == 0 ? graph.contracted(way / 2) : graph.without_edge(way / 2);
    for (std::int64_t attempt = 0; smaller && attempt < kAttempts; ++attempt) {
      const auto make = [&domain, smaller, is_weight, seed = way * kAttempts + attempt] {
        Random random(seed);
        // Light and heavy edges are equally likely, so that detours often win.
        const auto reweigh = [&](std::size_t slot, std::int64_t number) {
          const Slot& own = domain.one.slots[slot];
          if (!is_weight(own)) return number;
          const bool is_light = random.between(0, 1) == 0;
          return is_light ? own.range.clamp(0) : random.between(2, 20);
        };
        return domain.shape.joined({with_numbers(domain.one, *smaller, reweigh)});
      };
      moves.push_back({{attempt, way, 0}, make});
    }
  }
  std::ranges::sort(moves, {}, &Move::key);
  return moves;
}

}  // namespace algograde
