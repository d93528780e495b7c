#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "algograde/reference/fractional_knapsack.hpp"
#include "harness/problem/compiled/drawing.hpp"
#include "problems/fractional_knapsack/problem.hpp"

namespace algograde::problems::fractional_knapsack {
namespace {

bool differ(double given, double best) {
  return std::abs(given - best) > kTolerance * std::max(1.0, best);
}

/// Short, unless that would hide how a fraction differs from 1.
std::string fraction_shown(double fraction) {
  const std::string text = fmt::format("{:.4g}", fraction);
  return text == "1" ? fmt::format("{}", fraction) : text;
}

Bar sack_bar(const Instance& instance, const Reals& fractions) {
  const double weight = total_taken(weights_of(instance), fractions);
  const auto capacity = static_cast<double>(capacity_of(instance));
  return {"Sack", 0, weight == 0 ? 0 : weight / std::max(weight, capacity),
          fmt::format("{:.10g} of {}", weight, capacity_of(instance))};
}

}  // namespace

std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base) {
  const Integers& values = values_of(instance);
  const Integers& weights = weights_of(instance);
  const auto& fractions = answer.reals();
  if (weights.size() > kMostRowsShown) return std::nullopt;

  std::vector<Bar> items(weights.size());
  for (std::size_t item = 0; item < weights.size(); ++item) {
    items[item] = {fmt::format("{}: {}/{}", base.tag(item), values[item], weights[item]), 0,
                   fractions[item], fraction_shown(fractions[item])};
  }
  Bar sack = sack_bar(instance, fractions);
  Legend legend = {.notes = {"Items are listed by falling value per weight."}};
  if (const auto rule = broken_rule(instance, answer, base)) {
    (rule->culprits.empty() ? sack : items[rule->culprits.front()]).faulty = true;
    legend.description = "A load that breaks a rule. " + rule->reason;
    legend.notes.push_back("Dashed: " + rule->reason);
  } else {
    const double value = total_taken(values, fractions);
    legend.description =
        fmt::format("The share taken of each item, in a load worth {}.", to_decimal(value));
    if (best != nullptr && differ(value, total_taken(values, best->reals()))) {
      for (std::size_t item = 0; item < weights.size(); ++item) {
        const double wanted = best->reals()[item];
        items[item].faulty = std::abs(fractions[item] - wanted) > kFractionSlack;
        if (!items[item].faulty) continue;
        const bool look_alike = items[item].after == fraction_shown(wanted);
        items[item].after =
            look_alike
                ? fmt::format("{} (best: {})", to_decimal(fractions[item]), to_decimal(wanted))
                : fmt::format("{} (best: {})", items[item].after, fraction_shown(wanted));
      }
      legend.notes.emplace_back("Dashed: the best load takes another share.");
    }
  }

  std::vector<Bar> bars;
  const reference::Load load =
      reference::fractional_knapsack(values, weights, capacity_of(instance));
  for (const std::size_t item : load.order) bars.push_back(items[item]);
  bars.push_back(sack);
  return draw_bars({"value/weight", "share taken", ""}, bars, legend);
}

}  // namespace algograde::problems::fractional_knapsack
