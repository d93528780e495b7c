#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "harness/cases/shrinking/move.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/numbers_in.hpp"
#include "harness/problem/model/rows.hpp"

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

std::vector<Move> cut_two_texts(const PassInput& input) {
  const InstanceShape& shape = input.domain.shape;
  const std::vector<std::size_t> texts = free_texts(shape.type);
  std::vector<Move> moves;
  if (texts.size() < 2 || input.changes != Changes::any ||
      has_same_length(shape.type.parts[texts[0]].type.length,
                      shape.type.parts[texts[1]].type.length))
    return moves;
  const std::int64_t shorter =
      std::min(std::ssize(input.instance[texts[0]]), std::ssize(input.instance[texts[1]]));
  constexpr std::int64_t kMostPlaces = 12;
  for (std::int64_t bit = top_bit(shorter); bit >= 0; --bit) {
    const std::int64_t count = std::int64_t{1} << bit;
    // Even places count from the start of both texts, and odd ones from their ends.
    for (std::int64_t place = 0; place < 2 * std::min(shorter / count, kMostPlaces); ++place) {
      const auto make = [&shape, instance = input.instance, texts, count, place] {
        Instance cut = instance;
        for (const std::size_t field : {texts[0], texts[1]}) {
          const std::int64_t skipped = place / 2 * count;
          const std::int64_t first =
              place % 2 == 0 ? skipped : std::ssize(cut[field]) - skipped - count;
          if (first < 0 || first + count > std::ssize(cut[field])) return instance;
          cut = without_rows_of(shape.type, cut, field, first, count);
        }
        return cut;
      };
      moves.push_back({{0, -bit, place}, make, true});
    }
  }
  return moves;
}

}  // namespace algograde
