#include "problems/fractional_knapsack/problem.hpp"

#include <algorithm>

#include "algograde/reference/fractional_knapsack.hpp"
#include "harness/problem/compiled/greedy.hpp"

namespace algograde::problems::fractional_knapsack {
namespace {

constexpr std::int64_t kMostItems = 2'000'000;
constexpr std::int64_t kMostCapacity = 1'000'000'000'000'000'000;
// Past this, rounding a right fraction to 12 places can move a total by more than kTolerance.
constexpr std::int64_t kMostPerItem = 2'000'000;

Value best_value(const Instance& instance) {
  return reference::fractional_knapsack_value(values_of(instance), weights_of(instance),
                                              capacity_of(instance))
      .to_double();
}

/// The room left, the weight of all items, or a cross product that compares two ratios.
Int128 largest_intermediate(const Instance& instance) {
  const Integers& weights = weights_of(instance);
  return std::max({Int128{capacity_of(instance)}, sum_of(weights),
                   Int128{std::ranges::max(values_of(instance))} * std::ranges::max(weights)});
}

}  // namespace

Answer solve(const Instance& instance) {
  const Integers& weights = weights_of(instance);
  const reference::Load load =
      reference::fractional_knapsack(values_of(instance), weights, capacity_of(instance));
  Reals fractions(weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    fractions[i] = static_cast<double>(load.taken[i]) / static_cast<double>(weights[i]);
  }
  return fractions;
}

BuiltInProblem problem() {
  return {
      .id = "fractional_knapsack",
      .fields = {{"n", 1, kMostItems},
                 {"capacity", 0, kMostCapacity},
                 {"values", 0, kMostPerItem},
                 {"weights", 1, kMostPerItem}},
      .goal = Goal::greatest,
      .solve = solve,
      .best_value = best_value,
      .why_illegal = reason_from<broken_rule>,
      .value_of = value_of,
      .compare = compare,
      .other_convention = other_convention,
      .largest_intermediate = largest_intermediate,
      .wrong_methods = wrong_methods(),
      .lesson = lesson,
      .draw = draw,
  };
}

}  // namespace algograde::problems::fractional_knapsack
