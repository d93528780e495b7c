#include "problems/wis/problem.hpp"

#include "algograde/reference/wis.hpp"

namespace algograde::problems::wis {
namespace {

// The weights then sum to less than 2^63.
constexpr std::int64_t kMostVertices = 5'000'000;
constexpr std::int64_t kMostWeight = 1'000'000'000'000;

Answer solve(const Instance& instance) {
  const auto vertices = reference::max_weight_independent_set(weights_of(instance)).vertices;
  return Integers(vertices.begin(), vertices.end());
}

Value best_value(const Instance& instance) {
  return Int128{reference::max_independent_weight(weights_of(instance))};
}

/// The last entry of the table.
Int128 largest_intermediate(const Instance& instance) {
  return reference::max_independent_weight(weights_of(instance));
}

}  // namespace

BuiltInProblem problem() {
  return {
      .id = "wis",
      .fields = {{"n", 1, kMostVertices}, {"weights", 0, kMostWeight}},
      .goal = Goal::greatest,
      .solve = solve,
      .best_value = best_value,
      .why_illegal = reason_from<broken_rule>,
      .value_of = value_of,
      .compare = compare,
      .other_convention = nullptr,
      .largest_intermediate = largest_intermediate,
      .wrong_methods = wrong_methods(),
      .lesson = lesson,
      .draw = draw,
  };
}

}  // namespace algograde::problems::wis
