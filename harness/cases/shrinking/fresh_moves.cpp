#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "harness/cases/shrinking/move.hpp"
#include "harness/cases/type_generator.hpp"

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
  // Where there is a generator, random numbers are seldom valid.
  if (input.changes != Changes::any || input.domain.generator || input.instance.cells() > kFewCells)
    return moves;
  if (shape.slots.empty() || !shape.slots[shape.size_slot()].is_length()) return moves;
  const std::int64_t least = shape.sizes().min;
  // It takes some calls to fill an object before any can fail.
  const std::int64_t most =
      least + kSmallSizes + (shape.slots[shape.size_slot()].counts_calls ? 2 : 0);
  for (std::int64_t size = least; size <= std::min(shape.size_of(input.instance), most); ++size) {
    for (const std::int64_t width : {2, 4, 8, 16, 100}) {
      const auto recipe = recipe_of_size(input, size, width);
      for (std::int64_t attempt = 0; attempt < tries_at(size); ++attempt)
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
