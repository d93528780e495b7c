#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/drawing.hpp"
#include "problems/wis/problem.hpp"

namespace algograde::problems::wis {
namespace {

void mark_departures(const Integers& best, std::vector<Node>& nodes, Legend& legend) {
  std::vector<std::string> missed;
  bool any_extra = false;
  for (std::int64_t vertex = 0; vertex < std::ssize(nodes); ++vertex) {
    const bool in_best = std::ranges::find(best, vertex) != best.end();
    const bool taken = nodes[vertex].emphasis == Emphasis::chosen;
    if (in_best && !taken) missed.push_back(nodes[vertex].name);
    if (taken && !in_best) {
      nodes[vertex].emphasis = Emphasis::faulty;
      any_extra = true;
    }
  }
  if (any_extra) legend.notes.emplace_back("Dashed: taken, but not in the best set.");
  legend.notes.push_back(fmt::format("Missing from this set: {}.", join(missed, ", ")));
}

}  // namespace

std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  if (weights.size() > kMostRowsShown) return std::nullopt;
  std::vector<Node> nodes(weights.size());
  for (std::size_t vertex = 0; vertex < weights.size(); ++vertex) {
    nodes[vertex] = {base.tag(vertex), std::to_string(weights[vertex])};
  }
  for (const std::int64_t vertex : answer.integers()) nodes[vertex].emphasis = Emphasis::chosen;

  Legend legend = {.notes = {"Shaded vertices are taken."}};
  if (const auto rule = broken_rule(instance, answer, base)) {
    for (const std::size_t vertex : rule->culprits) nodes[vertex].emphasis = Emphasis::faulty;
    legend.description = "The path, with a set that breaks a rule. " + rule->reason;
    legend.notes.push_back("Dashed: " + rule->reason);
  } else {
    const Value weight = value_of(instance, answer);
    legend.description =
        fmt::format("The path, with a set of {} that weighs {}.",
                    counted(answer.size(), "vertex", "vertices"), to_decimal(weight));
    if (best != nullptr && weight != value_of(instance, *best)) {
      mark_departures(best->integers(), nodes, legend);
    }
  }
  return draw_path(nodes, legend);
}

}  // namespace algograde::problems::wis
