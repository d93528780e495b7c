#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "harness/cases/shrinking/move.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/numbers_in.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

/// Something that has rows to lose: a named length with all the lists that use it, a list or a text
/// with a length of its own, or an optional value.
struct Site {
  std::vector<std::size_t> path;  ///< to the record that holds the length, or else to the value
  const Type* type = nullptr;     ///< of what the path leads to
  std::size_t slot = 0;
  std::int64_t size = 0;
};

void find_sites(const Type& type, const Data& value, std::vector<std::size_t>& path,
                std::vector<Site>& sites, std::size_t most) {
  if (type.is(Type::Kind::choice)) return find_sites(type.chosen(value), value, path, sites, most);
  if (type.is(Type::Kind::optional))
    sites.push_back({path, &type, type.values.slot, static_cast<std::int64_t>(value.size())});
  if (type.length.own.slot != kNoSlot)
    sites.push_back({path, &type, type.length.own.slot, static_cast<std::int64_t>(value.size())});
  const bool is_record = type.is(Type::Kind::record);
  if (type.is_scalar() || (!is_record && (type.item().is_number() || type.item().is_ranked)))
    return;
  for (std::size_t i = 0; i < value.size() && (is_record || sites.size() < most); ++i) {
    const Type& part = type.parts[is_record ? i : 0].type;
    if (part.is_length) sites.push_back({path, &type, part.values.slot, value[i].integer()});
    path.push_back(i);
    find_sites(part, value[i], path, sites, most);
    path.pop_back();
  }
}

std::vector<Site> sites_in(const PassInput& input) {
  constexpr std::size_t kMostInLargeInstance = 24;
  const InstanceShape& shape = input.domain.shape;
  std::vector<Site> sites;
  std::vector<std::size_t> path;
  find_sites(shape.type, input.instance, path, sites,
             input.instance.cells() <= kFewCells ? 2 * kFewCells : kMostInLargeInstance);
  std::erase_if(sites, [&](const Site& site) {
    return input.changes != Changes::any && !shape.slots[site.slot].is(Slot::Role::instances);
  });
  return sites;
}

/// Takes the rows from all within `value` that has the named length.
Data without_named_rows(const Type& type, const Data& value, std::size_t slot, std::int64_t first,
                        std::int64_t count) {
  if (type.is_length && type.values.slot == slot) return value.integer() - count;
  if (type.is(Type::Kind::choice)) return value;
  const auto uses_length = [&](const Type& part) {
    return part.length.named && part.length.named->slot == slot;
  };
  Data kept = value;
  if (uses_length(type))
    kept = value.without(std::min(first, static_cast<std::int64_t>(value.size()) - count), count);
  if (std::ranges::none_of(type.parts,
                           [&](const Field& part) { return part.type.holds(uses_length); }))
    return kept;
  Items items = kept.items();
  for (std::size_t i = 0; i < items.size(); ++i)
    items[i] = without_named_rows(type.parts[type.is(Type::Kind::record) ? i : 0].type, items[i],
                                  slot, first, count);
  return items;
}

Data without_rows(const Data& value, const Site& site, std::int64_t first, std::int64_t count,
                  std::size_t depth = 0) {
  if (depth < site.path.size())
    return value.with(site.path[depth],
                      without_rows(value[site.path[depth]], site, first, count, depth + 1));
  if (site.type->is_linked) return without_nodes(*site.type, value, first, count);
  return site.type->is(Type::Kind::record)
             ? without_named_rows(*site.type, value, site.slot, first, count)
             : value.without(first, count);
}

/// Whether the slot's numbers can be the labels of the site's rows, as a node's parent is.
bool labels_rows(const Slot& slot, const Site& site) {
  return !slot.is_single && slot.is(Slot::Role::number) && slot.at_most &&
         slot.at_most->slot == site.slot;
}

/// Makes the labels right for the rows that will be left. One that points at a row which goes takes
/// that row's own label, so a node's children move up to its parent.
Instance relabelled(const InstanceShape& shape, const Instance& instance, const Site& site,
                    std::int64_t first, std::int64_t count) {
  std::vector<Integers> columns(shape.slots.size());
  for_each_number(shape, instance,
                  [&](std::size_t slot, std::int64_t number) { columns[slot].push_back(number); });
  return with_numbers(shape, instance, [&](std::size_t slot, std::int64_t label) {
    if (!labels_rows(shape.slots[slot], site)) return label;
    constexpr int kMostHops = 64;
    const std::int64_t base = shape.slots[slot].at_most->offset + 1;
    const Range gone{base + first, base + first + count - 1};
    for (int hop = 0;
         gone.holds(label) && hop < kMostHops && std::ssize(columns[slot]) == site.size; ++hop)
      label = columns[slot][label - base];
    return label > gone.max ? label - count : label;
  });
}

/// Its last key is doubled, so that the move which also relabels can follow the plain one.
void add_removal(const PassInput& input, const Site& site, MoveKey key, std::int64_t first,
                 std::int64_t count, bool repeats, std::vector<Move>& moves) {
  const InstanceShape& shape = input.domain.shape;
  key[2] *= 2;
  moves.push_back({key,
                   [instance = input.instance, site, first, count] {
                     return without_rows(instance, site, first, count);
                   },
                   repeats});
  const bool has_labels =
      std::ranges::any_of(shape.slots, [&](const Slot& slot) { return labels_rows(slot, site); });
  if (!has_labels || shape.split(input.instance).size() > 1) return;
  ++key[2];
  moves.push_back({key,
                   [&shape, instance = input.instance, site, first, count] {
                     return without_rows(relabelled(shape, instance, site, first, count), site,
                                         first, count);
                   },
                   repeats});
}

std::int64_t spare_rows(const PassInput& input, const Site& site) {
  return site.size - input.domain.shape.slots[site.slot].range.min;
}

std::optional<Instance> with_edge_contracted(const InstanceShape& shape, Instance instance,
                                             std::size_t row) {
  const Type& record = shape.type;
  const Graph& graph = *record.graph;
  const Quantity& ends = entry_type(record, graph.from).values;
  const Slot& edges = shape.slots[record.parts[graph.from.field].type.length.named->slot];
  const Slot& vertices = shape.slots[ends.at_most->slot];
  const Scope scope = Scope::of(record, instance);
  const auto [kept, gone] =
      std::minmax({column_of(instance, graph.from)[row], column_of(instance, graph.to)[row]});
  if (kept == gone || scope.value({edges.slot}) <= edges.range.min ||
      scope.value({vertices.slot}) <= vertices.range.min)
    return std::nullopt;
  instance = without_named_rows(record, instance, edges.slot, static_cast<std::int64_t>(row), 1);
  for (const ColumnName end : {graph.from, graph.to}) {
    Integers column = column_of(instance, end);
    for (std::int64_t& vertex : column) {
      if (vertex >= gone) vertex = vertex == gone ? kept : vertex - 1;
    }
    instance = with_column(instance, end, std::move(column));
  }
  if (!vertices.is_length())
    return instance.with(*record.find(vertices.name), scope.value({vertices.slot}) - 1);
  return vertices.slot == edges.slot
             ? instance
             : without_named_rows(record, instance, vertices.slot, gone - ends.range.min, 1);
}

}  // namespace

std::vector<Move> shorten_lists(const PassInput& input) {
  std::vector<Move> moves;
  std::int64_t number = 0;
  for (const Site& site : sites_in(input)) {
    for (std::int64_t bit = top_bit(spare_rows(input, site)); bit >= 0; --bit) {
      const std::int64_t count = std::int64_t{1} << bit;
      add_removal(input, site, {number, -bit, 0}, site.size - count, count, false, moves);
    }
    ++number;
  }
  return moves;
}

std::vector<Move> drop_rows(const PassInput& input) {
  constexpr std::int64_t kPiecesOfLargeInstance = 16;
  std::vector<Move> moves;
  std::int64_t number = 0;
  for (const Site& site : sites_in(input)) {
    for (std::int64_t bit = top_bit(spare_rows(input, site)); bit >= 0; --bit) {
      const std::int64_t count = std::int64_t{1} << bit;
      if (input.instance.cells() > kFewCells && count * kPiecesOfLargeInstance < site.size) break;
      for (std::int64_t first = 0;
           first + count <= site.size && first < 2 * count * static_cast<std::int64_t>(kFewCells);
           first += count)
        add_removal(input, site, {number, -bit, first}, first, count, true, moves);
    }
    ++number;
  }
  return moves;
}

std::vector<Move> drop_two_calls(const PassInput& input) {
  constexpr std::size_t kMostCalls = 30;
  const Type& record = input.domain.shape.type;
  std::vector<Move> moves;
  if (!record.holds(Type::Kind::choice) || input.changes != Changes::any) return moves;
  const std::size_t field = record.parts.size() - 1;
  const Data calls = input.instance[field];
  for (std::int64_t later = 1; later < std::ssize(calls) && calls.size() <= kMostCalls; ++later) {
    for (std::int64_t earlier = 0; earlier < later; ++earlier) {
      const auto make = [instance = input.instance, calls, field, later, earlier] {
        return instance.with(field, calls.without(later, 1).without(earlier, 1));
      };
      moves.push_back({{later, earlier, 0}, make, true});
    }
  }
  return moves;
}

std::vector<Move> contract_edges(const PassInput& input) {
  const Domain& domain = input.domain;
  std::vector<Move> moves;
  if (!domain.one.type.graph || input.changes != Changes::any || input.instance.cells() > kFewCells)
    return moves;
  const Items instances = domain.shape.split(input.instance);
  for (std::int64_t i = 0; i < std::ssize(instances); ++i) {
    for (std::size_t row = 0; row < instances[i][domain.one.type.graph->from.field].size(); ++row) {
      const auto make = [&domain, instances, i, row]() -> std::optional<Instance> {
        const auto smaller = with_edge_contracted(domain.one, instances[i], row);
        return smaller
                   ? std::optional(domain.shape.joined(Data(instances).with(i, *smaller).items()))
                   : std::nullopt;
      };
      moves.push_back({{i, static_cast<std::int64_t>(row), 0}, make, true});
    }
  }
  return moves;
}

}  // namespace algograde
