#include "harness/cases/sizes.hpp"

#include <algorithm>

namespace algograde {

Recipe with_size(Recipe recipe, const InstanceShape& shape, std::int64_t size) {
  const Range sizes = shape.sizes();
  for (const Slot& slot : shape.slots) {
    Range& wanted = recipe.slots[slot.slot].range;
    if (slot.slot == shape.size_slot()) {
      wanted = sizes.clamp(Range{size, size});
    } else if (slot.is(Slot::Role::instances)) {
      wanted = {slot.range.min, slot.range.min};
    } else if (slot.is_count() && wanted == slot.range &&
               shape.slots[shape.size_slot()].counts_calls) {
      // So that the calls fill an object of this capacity several times over.
      constexpr std::int64_t kCallsForEachElement = 8;
      wanted = slot.range.clamp(Range{size / kCallsForEachElement, size / kCallsForEachElement});
    } else if (slot.is_count() && wanted == slot.range) {
      // A second count that the recipe leaves open keeps its proportion to the first.
      const auto length = static_cast<std::int64_t>(Int128{slot.range.max} * size /
                                                    std::max<std::int64_t>(sizes.max, 1));
      wanted = slot.range.clamp(Range{length, length});
    }
  }
  return recipe;
}

Integers growth_sizes(const InstanceShape& shape, const GrowthBound& growth) {
  const std::int64_t least = std::max<std::int64_t>(shape.sizes().min, 2);
  Integers sizes = {growth.counted_up_to};
  while (sizes.size() < 9 && sizes.back() / 2 >= least) sizes.push_back(sizes.back() / 2);
  std::ranges::reverse(sizes);
  return sizes;
}

}  // namespace algograde
