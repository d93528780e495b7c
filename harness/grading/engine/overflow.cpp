#include "harness/grading/engine/overflow.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <optional>

#include "harness/cases/type_generator.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/numbers_in.hpp"

namespace algograde {
namespace {

constexpr Int128 kLargestInt = INT32_MAX;

bool holds_amounts(const Slot& slot) { return slot.is(Slot::Role::number) && slot.decimals == 0; }

/// Random instances of the given size, with numbers from the upper half of their ranges.
Cases large_numbers(const Problem& problem, std::int64_t size, std::size_t count) {
  const InstanceShape& shape = problem.spec().instance;
  Random random(1);
  Cases cases;
  for (std::size_t made = 0; made < count; ++made) {
    Recipe recipe = small_recipe(shape, {size, size}, 1);
    for (const Slot& slot : shape.slots) {
      if (slot.is_count() || slot.is_length()) continue;
      SlotRecipe& own = recipe.slots[slot.slot] = {slot.range};
      // Half of them have all but the columns drawn at any magnitude, so that a capacity can bind.
      if (made % 2 == 0) {
        own.range.min += (own.range.max - own.range.min) / 2;
      } else if (slot.is_single) {
        own.distribution = Distribution::log;
      }
    }
    if (auto instance = draw_instance(problem.domain(), recipe, random))
      cases.push_back(problem.case_for(std::move(*instance)));
  }
  return cases;
}

/// The failing instance with only its large columns drawn again. Its small numbers stay, since they
/// may be what lets the large ones add up, as a knapsack's weights and capacity do.
Cases large_numbers_like(const Problem& problem, const Instance& failing, std::size_t count) {
  const InstanceShape& shape = problem.spec().instance;
  Random random(1);
  Cases cases;
  for (std::size_t made = 0; made < count; ++made) {
    Instance instance = with_numbers(shape, failing, [&](std::size_t slot, std::int64_t number) {
      const Range range = shape.slots[slot].range;
      return range.max < kLargestInt / 1000 || !holds_amounts(shape.slots[slot])
                 ? number
                 : random.between(range.max - (range.max - range.min) / 2, range.max);
    });
    if (problem.domain().allows(instance)) cases.push_back(problem.case_for(std::move(instance)));
  }
  return cases;
}

/// The same instance with its numbers halved until 32 bits suffice, if that can be done.
std::optional<Case> scaled_down(const Problem& problem, Instance instance) {
  const InstanceShape& shape = problem.spec().instance;
  for (int halvings = 0; problem.judge().magnitude(instance) >= kLargestInt / 2; ++halvings) {
    instance = with_numbers(shape, instance, [&](std::size_t slot, std::int64_t number) {
      return holds_amounts(shape.slots[slot]) ? number / 2 : number;
    });
    if (halvings > 62 || !problem.domain().allows(instance)) return std::nullopt;
  }
  return problem.case_for(std::move(instance));
}

}  // namespace

std::optional<Diagnosis> diagnose_overflow(Examiner& examiner, const Failure& failure) {
  const Problem& problem = examiner.problem();
  const InstanceShape& shape = problem.spec().instance;
  const Instance& instance = failure.failed.instance;
  if (!problem.domain().is_fully_known) return std::nullopt;
  const Int128 magnitude = problem.judge().magnitude(instance);
  if (magnitude < kLargestInt) return std::nullopt;
  const auto fails = [&](const Case& one) {
    return examiner.try_alone(one, failure.cpu_seconds).has_value();
  };
  if (const auto smaller = scaled_down(problem, instance); smaller && fails(*smaller))
    return std::nullopt;

  // Lost precision also needs large numbers, but only rare ones. An overflow meets most of them.
  const std::int64_t rows = std::min(shape.size_of(instance), kLongestList);
  Cases large = large_numbers(problem, std::max<std::int64_t>(3 * rows, 12), rows < 100 ? 16 : 4);
  if (!problem.judge().knows_method() && rows < 100)
    std::ranges::move(large_numbers_like(problem, instance, 16), std::back_inserter(large));
  std::size_t failures = 0;
  for (const Case& one : large) {
    if (!fails(one)) continue;
    const auto smaller = ++failures <= 4 ? scaled_down(problem, one.instance) : std::nullopt;
    if (smaller && fails(*smaller)) return std::nullopt;
  }
  if (failures == 0 || 8 * failures < large.size()) return std::nullopt;
  return Diagnosis{
      "int_overflow",
      fmt::format("Your code is right until a sum or product passes 32 bits. On {} the numbers "
                  "reach {}, and an int ends at {}. Look at the type of every total, product and "
                  "table, and of a sum's starting value.",
                  instance.cells() <= 12 ? instance_in_prose(shape, instance) : "the failing input",
                  with_commas(magnitude), with_commas(kLargestInt))};
}

}  // namespace algograde
