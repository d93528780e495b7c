#include "harness/problem/spec/default_recipe.hpp"

#include <algorithm>

namespace algograde {
namespace {

using Scale = DefaultRecipe::Scale;
using Part = DefaultRecipe::Part;

Range counts_at(Scale scale, const Slot& slot) {
  const auto [least, most] = slot.range;
  // The cells of a matrix are the product of its lengths.
  // Half of the calls to an object only fill it.
  const std::int64_t calls = slot.counts_calls ? 2 : 1;
  const std::int64_t few = slot.dimensions == 1 ? 9 * calls : slot.dimensions == 2 ? 5 : 3;
  const std::int64_t many = slot.dimensions == 1 ? 60 * calls : slot.dimensions == 2 ? 20 : 6;
  const std::int64_t small = std::min(least + few, std::max(most / 2, least + 3));
  switch (scale) {
    case Scale::least:
      return {least, least + 1};
    case Scale::least_to_tiny:
      return {least, least + std::min<std::int64_t>(few - 2, 3)};
    case Scale::tiny:
      // A fault at the least size alone costs only `edge`.
      return {least + 1, least + std::min<std::int64_t>(few - 2, 3)};
    case Scale::small:
      return {least + (slot.dimensions == 1 ? 2 : 1), small};
    case Scale::medium:
      return {small - 2, std::max(small + 2, std::min(most / 8, many))};
    case Scale::thousands:
      return {std::min<std::int64_t>(most / 4, 1000), std::min<std::int64_t>(most / 2, 3000)};
    case Scale::largest:
      return {most, most};
    default:
      return slot.range;
  }
}

/// Drawn anew at each size, a single number could pass for growth.
SlotRecipe steady_number(const InstanceShape& shape, const Slot& slot) {
  if (slot.at_most && shape.one().find(slot.name))
    return {.range = slot.range, .share_of = slot.at_most->slot, .percent = {50, 50}};
  const std::int64_t thousand = 1000 * power_of_ten(slot.decimals);
  return {slot.slot == shape.size_slot() ? slot.range
                                         : slot.range.clamp(Range{thousand, thousand})};
}

SlotRecipe slot_recipe(const InstanceShape& shape, const Slot& slot, const DefaultRecipe& wanted) {
  if (slot.is_count() || slot.is(Slot::Role::row_length)) return count_recipe(slot, wanted);
  if (slot.is(Slot::Role::mix)) return {.range = slot.range, .mix = wanted.mix};
  if (slot.is(Slot::Role::vertex) || slot.is(Slot::Role::codeword) ||
      slot.is(Slot::Role::instances))
    return {slot.range};
  if (slot.is(Slot::Role::number) && slot.is_single && wanted.scale == Scale::growing)
    return steady_number(shape, slot);
  SlotRecipe recipe = wanted.width > 0 ? small_numbers(slot, wanted.width) : SlotRecipe{slot.range};
  const auto [least, most] = slot.range;
  if (wanted.part == Part::least) recipe.range = {least, least};
  if (wanted.part == Part::largest) recipe.range = {most, most};
  if (wanted.part == Part::near_largest) recipe.range = {std::max(least, most - 3), most};
  if (wanted.part == Part::upper_half) recipe.range = {slot.range.clamp(most / 2), most};
  recipe.distribution = wanted.distribution;
  recipe.order = wanted.order;
  return recipe;
}

}  // namespace

SlotRecipe count_recipe(const Slot& slot, const DefaultRecipe& wanted) {
  Range counts = counts_at(wanted.scale, slot);
  // A graph that is to have cycles needs more edges than vertices.
  if (slot.counts_edges) counts.max *= 2;
  // One sequence of the greatest length is enough, as each is costly to judge.
  if (slot.counts_calls && wanted.mix == Mix::waves) counts = {counts.min / 2, counts.max / 2};
  // Ragged rows are of all lengths up to the longest.
  if (slot.is(Slot::Role::row_length) && wanted.part != Part::upper_half)
    counts.min = slot.range.min;
  return {slot.range.clamp(Range{std::min(counts.min, counts.max), counts.max})};
}

Recipe named_recipe(const Spec& spec, const DefaultRecipe& wanted) {
  Recipe recipe = plain_recipe(spec.instance);
  recipe.name = wanted.name;
  // Each run of such a case is a process.
  constexpr std::size_t kFewerWithRuns = 8;
  recipe.count = spec.runs.empty() ? wanted.count
                                   : std::max(wanted.count / kFewerWithRuns,
                                              std::min(wanted.count, kFewerWithRuns));
  recipe.is_default = true;
  recipe.place = spec.shape_node().place();
  return recipe;
}

Recipe drawn_recipe(const Spec& spec, const DefaultRecipe& wanted) {
  Recipe recipe = named_recipe(spec, wanted);
  for (const Slot& slot : spec.instance.slots)
    recipe.slots[slot.slot] = slot_recipe(spec.instance, slot, wanted);
  fit_instances(recipe, spec.instance);
  return recipe;
}

}  // namespace algograde
