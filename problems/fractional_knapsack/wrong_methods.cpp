#include <fmt/format.h>

#include <algorithm>

#include "harness/problem/compiled/greedy.hpp"
#include "problems/fractional_knapsack/problem.hpp"

namespace algograde::problems::fractional_knapsack {
namespace {

using Rank = Priority (*)(std::int64_t value, std::int64_t weight);

Priority most_valuable(std::int64_t value, std::int64_t) { return {value}; }
Priority lightest(std::int64_t, std::int64_t weight) { return {-weight}; }
Priority densest(std::int64_t value, std::int64_t weight) { return {value, weight}; }
Priority least_dense(std::int64_t value, std::int64_t weight) { return {-value, weight}; }
Priority whole_value_per_weight(std::int64_t value, std::int64_t weight) {
  return {value / weight};
}
Priority whole_weight_per_value(std::int64_t value, std::int64_t weight) {
  return {value == 0 ? INT64_MIN : -(weight / value)};
}

/// What becomes of an item that does not fit whole.
enum class Misfit { split, skipped, ends_the_filling };

std::string item_named(const Instance& instance, std::size_t item, const IndexBase& base) {
  return fmt::format("item {} (value {}, weight {})", base.name(item), values_of(instance)[item],
                     weights_of(instance)[item]);
}

Answer fill_greedily(const Instance& instance, Rank rank, Misfit misfit, MethodRun& run) {
  const Integers& weights = weights_of(instance);
  const auto priority = [&](std::size_t item) {
    return rank(values_of(instance)[item], weights[item]);
  };
  Reals fractions(weights.size());
  std::vector<std::size_t> waiting = positions(0, weights.size());
  std::int64_t room = capacity_of(instance);
  if (room == 0) run.tell("takes nothing");
  while (room > 0 && !waiting.empty()) {
    const std::size_t item = take_highest_row(instance, waiting, priority, run);
    const std::string name = item_named(instance, item, run.base());
    if (weights[item] <= room) {
      run.tell("takes " + name);
      fractions[item] = 1;
      room -= weights[item];
    } else if (misfit == Misfit::split) {
      run.tell(fmt::format("fills the sack with {}/{} of {}", room, weights[item], name));
      fractions[item] = static_cast<double>(room) / static_cast<double>(weights[item]);
      break;
    } else {
      run.tell(fmt::format("{} {} with room for {} left",
                           misfit == Misfit::skipped ? "skips" : "stops at", name, room));
      if (misfit == Misfit::ends_the_filling) break;
    }
  }
  return fractions;
}

auto greedy(Rank rank, Misfit misfit = Misfit::split) {
  return [=](const Instance& instance, MethodRun& run) {
    return fill_greedily(instance, rank, misfit, run);
  };
}

/// The optimum of the 0/1 knapsack, from the list of loads that no lighter load matches in value.
Answer best_of_whole_items(const Instance& instance, MethodRun& run) {
  struct WholeLoad {
    std::int64_t weight = 0, value = 0;
    std::vector<std::size_t> items;
  };
  const Integers& weights = weights_of(instance);
  std::vector<WholeLoad> loads(1);
  for (std::size_t item = 0; item < weights.size(); ++item) {
    std::vector<WholeLoad> candidates = loads;
    for (WholeLoad& load : loads) {
      load.weight += weights[item];
      load.value += values_of(instance)[item];
      load.items.push_back(item);
      if (load.weight <= capacity_of(instance)) candidates.push_back(std::move(load));
    }
    std::ranges::stable_sort(candidates, {}, &WholeLoad::weight);
    loads.clear();
    for (WholeLoad& load : candidates) {
      if (loads.empty() || load.value > loads.back().value) loads.push_back(std::move(load));
    }
  }
  Reals fractions(weights.size());
  for (const std::size_t item : loads.back().items) {
    fractions[item] = 1;
    run.tell("takes " + item_named(instance, item, run.base()));
  }
  run.tell(fmt::format("leaves room for {} unused", capacity_of(instance) - loads.back().weight));
  return fractions;
}

WrongMethod whole_items_only(decltype(WrongMethod::run) run) {
  return {"whole_items_only", "take whole items only, and never split one",
          "Any fraction of an item may be taken. Should the sack ever have room to spare while "
          "something of value is left outside?",
          std::move(run)};
}

WrongMethod integer_ratio(Rank rank) {
  return {
      "integer_ratio", "sort by a ratio that is cut to a whole number",
      "Dividing one integer by another drops the remainder, so 3/2 and 1/1 look equal. How else "
      "can two fractions be compared?",
      greedy(rank)};
}

}  // namespace

std::vector<WrongMethod> wrong_methods() {
  return {
      {"by_value", "take the most valuable item first",
       "A valuable item may use up more room than it is worth. What does each unit of room earn?",
       greedy(most_valuable)},
      {"by_weight", "take the lightest item first",
       "A light item may be worth almost nothing. What does each unit of room earn?",
       greedy(lightest)},
      whole_items_only(greedy(densest, Misfit::skipped)),
      whole_items_only(greedy(densest, Misfit::ends_the_filling)),
      whole_items_only(best_of_whole_items),
      whole_items_only(greedy(most_valuable, Misfit::skipped)),
      whole_items_only(greedy(lightest, Misfit::ends_the_filling)),
      integer_ratio(whole_value_per_weight),
      integer_ratio(whole_weight_per_value),
      {"inverted_ratio", "take the item with the least value per weight first",
       "Check which way up your ratio is, and which end of the sorted list you start from.",
       greedy(least_dense)},
  };
}

}  // namespace algograde::problems::fractional_knapsack
