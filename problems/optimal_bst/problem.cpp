#include "problems/optimal_bst/problem.hpp"

#include <algorithm>

#include "algograde/reference/optimal_bst.hpp"
#include "harness/problem/compiled/greedy.hpp"

namespace algograde::problems::optimal_bst {
namespace {

// The tables then take 64 MB, and the weights sum to less than 2^57.
constexpr std::int64_t kMostKeys = 2'000;
constexpr std::int64_t kMostWeight = 1'000'000'000'000;

static_assert(reference::SearchTree::kNoParent == kNoIndex);

Answer solve(const Instance& instance) {
  return reference::optimal_bst_knuth(weights_of(instance)).parents;
}

Value best_value(const Instance& instance) {
  return Int128{reference::optimal_bst_cost(weights_of(instance))};
}

/// The cost under the worst root, which the table forms and then rejects.
Int128 largest_intermediate(const Instance& instance) {
  const Integers& weights = weights_of(instance);
  const reference::SearchTree tree = reference::optimal_bst_knuth(weights);
  std::int64_t subtrees = 0;
  for (std::size_t root = 0; root < weights.size(); ++root) {
    subtrees = std::max(subtrees, tree.costs(0, root) + tree.costs(root + 1, weights.size()));
  }
  return subtrees + sum_of(weights);
}

}  // namespace

BuiltInProblem problem() {
  return {
      .id = "optimal_bst",
      .fields = {{"n", 1, kMostKeys}, {"weights", 0, kMostWeight}},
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

}  // namespace algograde::problems::optimal_bst
