#include "harness/problem/spec/default_groups.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

namespace algograde {
namespace {

/// How large the instances of a recipe are. Each is a share of the limits, so that a problem with a
/// slow method and low limits is not given hundreds of its largest cases.
enum class Scale { least, tiny, small, medium, thousands, largest, growing };

/// The part of their range that numbers come from.
enum class Part { whole, least, largest, near_largest, upper_half };

struct DefaultRecipe {
  std::string group;
  std::string name;
  std::size_t count = 1;
  Scale scale = Scale::small;
  std::int64_t width = 0;  ///< of small numbers; 0 for a `part` of the range
  Part part = Part::whole;
  Distribution distribution = Distribution::uniform;
  Order order = Order::as_drawn;
  Mix mix = Mix::any;
};

const std::vector<DefaultRecipe>& recipes_for_types() {
  using enum Scale;
  static const std::vector<DefaultRecipe> recipes = {
      {"examples", "drawn", 8, small, 9},
      {"edge", "least_size", 30, least, 0, Part::whole, Distribution::log},
      {"edge", "all_least", 8, small, 0, Part::least},
      {"edge", "all_largest", 8, small, 0, Part::largest},
      {"edge", "least_and_largest", 40, small, 0, Part::whole, Distribution::extremes},
      {"edge", "all_equal", 20, small, 0, Part::whole, Distribution::equal},
      {"edge", "near_the_largest", 30, small, 0, Part::near_largest},
      {"small", "tiny", 300, tiny, 3},
      {"small", "ties", 350, small, 5},
      {"small", "plain", 550, small, 30},
      {"random", "plain", 250, medium, 1000},
      {"random", "any_magnitude", 170, medium, 0, Part::whole, Distribution::log},
      {"random", "full_range", 150, medium},
      {"random", "few_values", 50, medium, 0, Part::whole, Distribution::few},
      {"random", "rising", 25, medium, 1000, Part::whole, Distribution::uniform, Order::ascending},
      {"random", "falling", 25, medium, 1000, Part::whole, Distribution::uniform,
       Order::descending},
      {"large", "thousands", 3, thousands, 1000},
      {"large", "full_range", 1, largest, 0, Part::whole, Distribution::uniform, Order::as_drawn,
       Mix::waves},
      {"large", "upper_half_falling", 1, largest, 0, Part::upper_half, Distribution::uniform,
       Order::descending, Mix::adding},
      {"growth", "random", 1, growing, 0, Part::whole, Distribution::uniform, Order::as_drawn,
       Mix::filling},
      {"growth", "rising", 1, growing, 0, Part::whole, Distribution::uniform, Order::ascending,
       Mix::filling},
      {"growth", "ties", 1, growing, 3, Part::whole, Distribution::uniform, Order::as_drawn,
       Mix::steady}};
  return recipes;
}

/// What code that reads a file gets wrong shows on few and on very unevenly used bytes.
const std::vector<DefaultRecipe>& more_recipes_for_bytes() {
  using enum Scale;
  static const std::vector<DefaultRecipe> recipes = {
      {"large", "skewed", 1, largest, 0, Part::whole, Distribution::skewed},
      {"large", "one_byte", 1, largest, 0, Part::whole, Distribution::equal},
      {"large", "small_bytes_first", 1, largest, 0, Part::whole, Distribution::log}};
  return recipes;
}

/// The kinds share each count. Where that is 1, each kind gets a recipe of its own.
const std::vector<DefaultRecipe>& recipes_for_generator() {
  using enum Scale;
  static const std::vector<DefaultRecipe> recipes = {
      {"examples", "drawn", 8, small},  {"edge", "least_size", 30, least},
      {"small", "tiny", 300, tiny},     {"small", "plain", 500, small},
      {"random", "plain", 400, medium}, {"large", "thousands", 1, thousands},
      {"large", "largest", 1, largest}, {"growth", "", 1, growing}};
  return recipes;
}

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
    case Scale::tiny:
      return {least, least + std::min<std::int64_t>(few - 2, 3)};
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

std::vector<Recipe> generated_recipes(const Spec& spec, const DefaultRecipe& wanted) {
  const Slot& size = spec.instance.slots[spec.instance.size_slot()];
  Recipe recipe = named_recipe(spec, wanted);
  recipe.kind = Recipe::Kind::generated;
  recipe.slots[size.slot] = count_recipe(size, wanted);
  recipe.generator_kinds = spec.generator_kinds;
  if (wanted.count > 1) return {recipe};
  std::vector<Recipe> recipes;
  for (const std::string& kind : spec.generator_kinds) {
    recipe.name = wanted.name.empty() ? kind : wanted.name + "_" + kind;
    recipe.generator_kinds = {kind};
    recipes.push_back(recipe);
  }
  return recipes;
}

std::vector<Recipe> recipes_of_group(const Spec& spec, const std::string& group) {
  const InstanceShape& shape = spec.instance;
  std::vector<DefaultRecipe> table = spec.generator ? recipes_for_generator() : recipes_for_types();
  if (!spec.generator && shape.type.holds(&Type::is_bytes))
    std::ranges::copy(more_recipes_for_bytes(), std::back_inserter(table));
  if (spec.is_class())
    table.push_back({.group = "edge",
                     .name = "two_objects",
                     .count = 40,
                     .width = 30,
                     .mix = Mix::two_objects});
  // A recipe for a single input gets as many instances as fit.
  if (shape.repeats()) table.push_back({"edge", "most_instances", 1, Scale::tiny, 30});
  std::vector<Recipe> recipes;
  for (const DefaultRecipe& wanted : table) {
    if (wanted.group != group) continue;
    if (spec.generator) {
      std::ranges::move(generated_recipes(spec, wanted), std::back_inserter(recipes));
      continue;
    }
    Recipe& recipe = recipes.emplace_back(named_recipe(spec, wanted));
    for (const Slot& slot : shape.slots) recipe.slots[slot.slot] = slot_recipe(shape, slot, wanted);
  }
  for (Recipe& recipe : recipes) fit_instances(recipe, shape);
  return recipes;
}

}  // namespace

std::vector<Recipe> default_leak_recipes(const Spec& spec) {
  if (spec.instance.slots.empty()) return {named_recipe(spec, {.name = "no_input"})};
  constexpr std::size_t kMostOfEach = 20;
  std::vector<Recipe> recipes;
  for (const char* group : {"edge", "small", "random"}) {
    for (Recipe& recipe : recipes_of_group(spec, group)) {
      recipe.name = fmt::format("{}_{}", group, recipe.name);
      recipe.count = std::min(recipe.count, kMostOfEach);
      recipes.push_back(std::move(recipe));
    }
  }
  return recipes;
}

std::vector<GroupSpec> default_groups(const Spec& spec, bool has_growth) {
  std::vector<std::pair<std::string, double>> points = {
      {"examples", 10}, {"edge", 15}, {"small", 30}, {"random", 25}, {"large", 20}};
  if (has_growth)
    points = {{"examples", 10}, {"edge", 15},  {"small", 25},
              {"random", 20},   {"large", 15}, {"growth", 15}};
  const std::string place = spec.shape_node().place();
  if (spec.instance.slots.empty()) {
    return {{.name = "answer",
             .points = 100,
             .cpu_seconds = spec.limits.cpu_seconds,
             .recipes = {named_recipe(spec, {.name = "no_input"})},
             .place = place}};
  }
  std::vector<GroupSpec> groups;
  for (const auto& [name, worth] : points) {
    const double seconds = name == "examples" || name == "small"
                               ? std::min(spec.limits.cpu_seconds, 2.0)
                               : spec.limits.cpu_seconds;
    groups.push_back({.name = name,
                      .points = worth,
                      .cpu_seconds = seconds,
                      .recipes = recipes_of_group(spec, name),
                      .place = place});
  }
  return groups;
}

}  // namespace algograde
