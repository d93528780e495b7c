#include "problems/scheduling/problem.hpp"

#include <algorithm>

#include "algograde/reference/scheduling.hpp"

namespace algograde::problems::scheduling {
namespace {

// Each column then sums to less than 2^63.
constexpr std::int64_t kMostJobs = 2'000'000;
constexpr std::int64_t kMostPerJob = 1'000'000'000'000;

Answer solve(const Instance& instance) {
  const auto order = reference::schedule_jobs(weights_of(instance), lengths_of(instance)).order;
  return Integers(order.begin(), order.end());
}

Value best_value(const Instance& instance) {
  return reference::least_schedule_cost(weights_of(instance), lengths_of(instance));
}

/// A cross product that compares two ratios.
Int128 largest_intermediate(const Instance& instance) {
  return Int128{std::ranges::max(weights_of(instance))} * std::ranges::max(lengths_of(instance));
}

}  // namespace

BuiltInProblem problem() {
  return {
      .id = "scheduling",
      .fields = {{"n", 1, kMostJobs}, {"weights", 0, kMostPerJob}, {"lengths", 1, kMostPerJob}},
      .goal = Goal::least,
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

}  // namespace algograde::problems::scheduling
