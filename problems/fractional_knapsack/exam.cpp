#include <algorithm>

#include "algograde/reference/fractional_knapsack.hpp"
#include "harness/problem/compiled/exam_rules.hpp"
#include "problems/fractional_knapsack/problem.hpp"

namespace algograde::problems::fractional_knapsack {
namespace {

reference::Load load_for(const Instance& instance) {
  return reference::fractional_knapsack(values_of(instance), weights_of(instance),
                                        capacity_of(instance));
}

/// Halves and quarters are exact as fractions and as short decimals, so nobody has to round.
bool splits_one_item_simply(const Instance& instance) {
  const Integers& weights = weights_of(instance);
  if (has_equal_ratios(values_of(instance), weights)) return false;
  const Integers taken = load_for(instance).taken;
  for (std::size_t item = 0; item < weights.size(); ++item) {
    if (taken[item] == 0 || taken[item] == weights[item]) continue;
    // Splitting a worthless item would be no better than leaving it.
    return values_of(instance)[item] > 0 && 4 * taken[item] % weights[item] == 0;
  }
  return false;
}

std::int64_t items_used(const Instance& instance) {
  return std::ranges::count_if(load_for(instance).taken,
                               [](std::int64_t weight) { return weight > 0; });
}

ExamStep::Asked ask_order(const Instance& instance, const IndexBase& base, Random&) {
  return {spaced(load_for(instance).order, base)};
}

}  // namespace

ExamRules exam_rules() {
  return {.problem = "fractional_knapsack",
          .is_clear_cut = splits_one_item_simply,
          .measure = "the number of items in the best load, the split one included",
          .work = items_used,
          .steps = {{"order", AnswerForm::numbers, ask_order, true}}};
}

}  // namespace algograde::problems::fractional_knapsack
