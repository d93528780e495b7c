#include "harness/problem/spec/recipe.hpp"

#include <algorithm>

namespace algograde {
namespace {

/// Far past every limit, and small enough to multiply by a length.
constexpr Int128 kCountless = Int128{1} << 90;

Int128 cells_in(Int128 copies, const Type& type, const InstanceShape& shape, const Recipe& recipe) {
  if (type.is_number() || type.is_ranked) return copies;
  if (type.is(Type::Kind::choice)) {
    Int128 most = 0;
    for (const Field& part : type.parts)
      most = std::max(most, cells_in(copies, part.type, shape, recipe));
    return most;
  }
  if (type.is(Type::Kind::list) || type.is(Type::Kind::text)) {
    const std::size_t slot = type.length.named ? type.length.named->slot : type.length.own.slot;
    copies *= slot == kNoSlot ? type.length.own.range.max : recipe.slots[slot].range.max;
    copies = std::clamp<Int128>(
        copies, 0,
        slot != kNoSlot && shape.slots[slot].total ? *shape.slots[slot].total : kCountless);
  }
  Int128 cells = type.is(Type::Kind::text) ? copies : 0;
  for (const Field& part : type.parts) cells += cells_in(copies, part.type, shape, recipe);
  return cells;
}

}  // namespace

std::string recipe_key(std::string key, const InstanceShape& shape) {
  while (shape.one().find(key)) key += '_';
  return key;
}

Recipe plain_recipe(const InstanceShape& shape) {
  Recipe recipe;
  for (const Slot& slot : shape.slots) recipe.slots.push_back({slot.range});
  return recipe;
}

SlotRecipe small_numbers(const Slot& slot, std::int64_t width) {
  SlotRecipe recipe{slot.range};
  if (!slot.is(Slot::Role::number) && !slot.is(Slot::Role::letter) && !slot.is(Slot::Role::word))
    return recipe;
  // A single number is often a budget for several entries of a column.
  if (slot.is_single) width *= 3;
  if (slot.at_least) {
    recipe.gap = {0, width};
    return recipe;
  }
  if (slot.decimals > 0) {
    // Whole numbers where there are few and the range has room, so that reals tie too.
    int decimals = std::min(slot.decimals, width < 30 ? 0 : width < 1000 ? 1 : 3);
    while (decimals < slot.decimals &&
           width * power_of_ten(slot.decimals - decimals) > slot.range.max - slot.range.min)
      ++decimals;
    width *= power_of_ten(slot.decimals - decimals);
    recipe.decimals = decimals;
  }
  const std::int64_t low =
      slot.range.clamp(slot.range.max > 0 ? -width / 2 : slot.range.max - width);
  recipe.range = slot.range.clamp(Range{low, low + width});
  return recipe;
}

Recipe small_recipe(const InstanceShape& shape, Range counts, std::int64_t width) {
  Recipe recipe;
  for (const Slot& slot : shape.slots) {
    Range& range = recipe.slots.emplace_back(small_numbers(slot, width)).range;
    if (slot.is_count()) range = range.clamp(counts);
    if (slot.is(Slot::Role::row_length)) range = range.clamp(Range{0, counts.max});
    if (slot.is(Slot::Role::instances)) range.max = range.min;
  }
  return recipe;
}

Int128 most_cells(const Type& type, const InstanceShape& shape, const Recipe& recipe) {
  return cells_in(1, type, shape, recipe);
}

void fit_instances(Recipe& recipe, const InstanceShape& shape) {
  constexpr Int128 kCellsInRecipe = 1'000'000;
  constexpr Int128 kInstancesOfManyCases = 3;
  if (!shape.repeats()) return;
  const Range limits = shape.slots.back().range;
  Int128 most =
      kCellsInRecipe / recipe.count / std::max<Int128>(most_cells(shape.one(), shape, recipe), 1);
  if (recipe.count > 1) most = std::min(most, kInstancesOfManyCases);
  for (const Slot& slot : shape.slots) {
    if (slot.total && slot.is_single)
      most = std::min<Int128>(
          most, *slot.total / std::max<std::int64_t>(recipe.slots[slot.slot].range.max, 1));
  }
  const std::int64_t count = recipe.kind == Recipe::Kind::every
                                 ? limits.min
                                 : limits.clamp(static_cast<std::int64_t>(most));
  recipe.slots.back() = {{recipe.count > 1 ? limits.min : count, count}};
}

}  // namespace algograde
