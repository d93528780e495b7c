#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "harness/cases/shrinking/move.hpp"
#include "harness/cases/type_generator.hpp"
#include "harness/problem/model/rows.hpp"

namespace algograde {
namespace {

/// How far above the least size fresh instances are tried in numbers.
constexpr std::int64_t kSmallSizes = 5;

std::int64_t tries_at(std::int64_t size) { return 2 + 2 * std::min<std::int64_t>(size * size, 40); }

/// With as many instances as the failing input has left, since one may spoil the next.
std::shared_ptr<Recipe> recipe_of_size(const PassInput& input, std::int64_t size,
                                       std::int64_t width) {
  const InstanceShape& shape = input.domain.shape;
  auto recipe = std::make_shared<Recipe>(small_recipe(shape, {0, size + 2}, width));
  recipe->slots[shape.size_slot()] = {{size, size}};
  const std::int64_t instances = std::ssize(shape.split(input.instance));
  if (shape.repeats()) recipe->slots.back() = {{instances, instances}};
  return recipe;
}

bool has_shapes(const InstanceShape& shape) {
  return shape.one().graph || !free_texts(shape.one()).empty();
}

/// With `width` 0, the numbers are the largest, which is what an overflow needs.
std::shared_ptr<Recipe> shaped_recipe(const PassInput& input, std::int64_t size,
                                      std::int64_t width) {
  const InstanceShape& shape = input.domain.shape;
  auto recipe = recipe_of_size(input, size, width);
  recipe->is_optional = true;
  if (shape.one().graph) recipe->graph.emplace();
  if (!free_texts(shape.one()).empty()) recipe->texts.emplace();
  for (const Slot& slot : shape.slots) {
    SlotRecipe& own = recipe->slots[slot.slot];
    if (slot.is_count() && slot.slot != shape.size_slot())
      own.range = slot.range.clamp(Range{size / 2 + 1, size + 1});
    if (width == 0 && slot.is(Slot::Role::letter)) own = {slot.range};
    if (width == 0 && slot.is(Slot::Role::number))
      own = {{slot.range.clamp(slot.range.max - 3), slot.range.max}};
  }
  return recipe;
}

bool may_draw(const PassInput& input) {
  const InstanceShape& shape = input.domain.shape;
  // Where there is a generator, random numbers are seldom valid.
  return input.changes == Changes::any && !input.domain.generator && !shape.slots.empty() &&
         shape.slots[shape.size_slot()].is_length();
}

Move fresh_draw(const Domain& domain, std::shared_ptr<const Recipe> recipe, MoveKey key) {
  return {key, [&domain, recipe = std::move(recipe), key] {
            Random random((static_cast<std::uint64_t>(key[0]) * 1000 + key[1]) * 1000 + key[2]);
            return draw_instance(domain, *recipe, random);
          }};
}

}  // namespace

std::vector<Move> draw_afresh(const PassInput& input) {
  const InstanceShape& shape = input.domain.shape;
  std::vector<Move> moves;
  if (!may_draw(input) || input.instance.cells() > kFewCells) return moves;
  const std::int64_t least = shape.sizes().min;
  // It takes some calls to fill an object before any can fail.
  const std::int64_t most =
      least + kSmallSizes + (shape.slots[shape.size_slot()].counts_calls ? 2 : 0);
  for (std::int64_t size = least; size <= std::min(shape.size_of(input.instance), most); ++size) {
    for (const std::int64_t width : {0, 2, 4, 8, 16, 100}) {
      if (width == 0 && !has_shapes(shape)) continue;
      const auto recipe = recipe_of_size(input, size, width);
      const auto shaped = has_shapes(shape) ? shaped_recipe(input, size, width) : recipe;
      for (std::int64_t attempt = 0; attempt < tries_at(size); ++attempt) {
        moves.push_back(fresh_draw(input.domain, attempt % 2 == 1 || width == 0 ? shaped : recipe,
                                   {size, width, attempt}));
      }
    }
  }
  return moves;
}

std::vector<Move> draw_smaller_shapes(const PassInput& input) {
  constexpr std::int64_t kLargestSize = 4096;
  const InstanceShape& shape = input.domain.shape;
  std::vector<Move> moves;
  if (!may_draw(input) || !has_shapes(shape) || input.instance.cells() <= kFewCells) return moves;
  const std::int64_t largest = std::min(shape.size_of(input.instance) / 2, kLargestSize);
  for (std::int64_t size = std::max<std::int64_t>(shape.sizes().min, 3); size <= largest;
       size *= 2) {
    for (const std::int64_t width : {0, 4, 100}) {
      const auto recipe = shaped_recipe(input, size, width);
      for (std::int64_t attempt = 0; attempt < (size < 30 ? 40 : size < 500 ? 12 : 4); ++attempt)
        moves.push_back(fresh_draw(input.domain, recipe, {size, width, attempt}));
    }
  }
  return moves;
}

std::vector<Move> generate_afresh(const PassInput& input) {
  const Domain& domain = input.domain;
  std::vector<Move> moves;
  if (!domain.generator) return moves;
  const std::int64_t least = domain.shape.sizes().min;
  const std::int64_t largest =
      std::min(domain.shape.size_of(input.instance), domain.shape.sizes().max);
  for (std::int64_t size = least; size <= largest;
       size += size < least + kSmallSizes ? 1 : size - least) {
    const auto recipe = recipe_of_size(input, size, 1);
    recipe->kind = Recipe::Kind::generated;
    recipe->generator_kinds = domain.generator_kinds;
    const std::int64_t tries = size < static_cast<std::int64_t>(kFewCells)
                                   ? tries_at(size)
                                   : std::ssize(domain.generator_kinds);
    for (std::int64_t attempt = 0; attempt < tries; ++attempt)
      moves.push_back(fresh_draw(domain, recipe, {size, 0, attempt}));
  }
  return moves;
}

}  // namespace algograde
