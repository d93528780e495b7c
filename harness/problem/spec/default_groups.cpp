#include "harness/problem/spec/default_groups.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "harness/problem/spec/default_recipe.hpp"
#include "harness/problem/spec/hard_recipes.hpp"

namespace algograde {
namespace {

using Part = DefaultRecipe::Part;

const std::vector<DefaultRecipe>& recipes_for_types() {
  using enum DefaultRecipe::Scale;
  static const std::vector<DefaultRecipe> recipes = {
      {"examples", "drawn", 8, small, 9},
      {"edge", "least_size", 30, least, 0, Part::whole, Distribution::log},
      {"edge", "tiny", 100, least_to_tiny, 3},
      {"edge", "all_least", 8, small, 0, Part::least},
      {"edge", "all_largest", 8, small, 0, Part::largest},
      {"edge", "least_and_largest", 40, small, 0, Part::whole, Distribution::extremes},
      {"edge", "all_equal", 20, small, 0, Part::whole, Distribution::equal},
      {"edge", "near_the_largest", 30, small, 0, Part::near_largest},
      {"small", "tiny", 250, tiny, 3},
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
  using enum DefaultRecipe::Scale;
  static const std::vector<DefaultRecipe> recipes = {
      {"large", "skewed", 1, largest, 0, Part::whole, Distribution::skewed},
      {"large", "one_byte", 1, largest, 0, Part::whole, Distribution::equal},
      {"large", "small_bytes_first", 1, largest, 0, Part::whole, Distribution::log}};
  return recipes;
}

/// The kinds share each count. Where that is 1, each kind gets a recipe of its own.
const std::vector<DefaultRecipe>& recipes_for_generator() {
  using enum DefaultRecipe::Scale;
  static const std::vector<DefaultRecipe> recipes = {
      {"examples", "drawn", 8, small},  {"edge", "least_size", 30, least},
      {"small", "tiny", 300, tiny},     {"small", "plain", 500, small},
      {"random", "plain", 400, medium}, {"large", "thousands", 1, thousands},
      {"large", "largest", 1, largest}, {"growth", "", 1, growing}};
  return recipes;
}

std::vector<Recipe> generated_recipes(const Spec& spec, const DefaultRecipe& wanted) {
  const Slot& size = spec.instance.slots[spec.instance.size_slot()];
  Recipe recipe = named_recipe(spec, wanted);
  recipe.kind = Recipe::Kind::generated;
  recipe.slots[size.slot] = count_recipe(size, wanted);
  recipe.generator_kinds = spec.generator_kinds;
  fit_instances(recipe, spec.instance);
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
  if (shape.repeats())
    table.push_back({"edge", "most_instances", 1, DefaultRecipe::Scale::least_to_tiny, 30});
  std::vector<Recipe> recipes;
  for (const DefaultRecipe& wanted : table) {
    if (wanted.group != group) continue;
    if (spec.generator) {
      std::ranges::move(generated_recipes(spec, wanted), std::back_inserter(recipes));
    } else {
      recipes.push_back(drawn_recipe(spec, wanted));
    }
  }
  std::ranges::move(hard_recipes(spec, group), std::back_inserter(recipes));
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
