#include <fmt/format.h>

#include <algorithm>

#include "harness/problem/compiled/drawing.hpp"
#include "problems/scheduling/problem.hpp"

namespace algograde::problems::scheduling {
namespace {

std::vector<Bar> bars_of(const Instance& instance, const Integers& order, const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  const Integers& lengths = lengths_of(instance);
  double total = 0;
  for (const std::int64_t job : order) total += static_cast<double>(lengths[job]);
  std::vector<Bar> bars;
  std::int64_t time = 0;
  for (const std::int64_t job : order) {
    const double start = static_cast<double>(time) / total;
    time += lengths[job];
    bars.push_back({fmt::format("{}: {}/{}", base.tag(job), weights[job], lengths[job]), start,
                    static_cast<double>(time) / total, fmt::format("{} × {}", weights[job], time)});
  }
  return bars;
}

/// Every order but the best has two neighbours that gain by a swap. Unlike a comparison with one
/// best order, marking these blames no tie that is merely settled differently.
void mark_first_good_swap(const Instance& instance, const Integers& order, const IndexBase& base,
                          std::vector<Bar>& bars, Legend& legend) {
  const Integers& weights = weights_of(instance);
  const Integers& lengths = lengths_of(instance);
  for (std::size_t i = 1; i < order.size(); ++i) {
    const std::int64_t early = order[i - 1];
    const std::int64_t late = order[i];
    const Int128 saving =
        Int128{weights[late]} * lengths[early] - Int128{weights[early]} * lengths[late];
    if (saving <= 0) continue;
    bars[i - 1].faulty = bars[i].faulty = true;
    legend.notes.push_back(fmt::format("Dashed: swapping jobs {} and {} saves {}.",
                                       base.name(early), base.name(late), to_decimal(saving)));
    return;
  }
}

}  // namespace

std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base) {
  const auto& order = answer.integers();
  if (order.size() > kMostRowsShown) return std::nullopt;
  std::vector<Bar> bars = bars_of(instance, order, base);
  Legend legend;
  if (const auto rule = broken_rule(instance, answer, base)) {
    for (std::size_t i = 0; i < order.size(); ++i) {
      bars[i].faulty = std::ranges::count(rule->culprits, static_cast<std::size_t>(order[i])) > 0;
    }
    legend.description = "A schedule that breaks a rule. " + rule->reason;
    legend.notes.push_back("Dashed: " + rule->reason);
  } else {
    legend.description = fmt::format("When each job runs, in a schedule that costs {}.",
                                     to_decimal(value_of(instance, answer)));
    if (best != nullptr) mark_first_good_swap(instance, order, base, bars, legend);
  }
  return draw_bars({"weight/length", "time →", "weight × end"}, bars, legend);
}

}  // namespace algograde::problems::scheduling
