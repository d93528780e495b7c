#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "harness/problem/compiled/greedy.hpp"
#include "problems/wis/problem.hpp"

namespace algograde::problems::wis {
namespace {

Answer take_heaviest_first(const Instance& instance, MethodRun& run) {
  const Integers& weights = weights_of(instance);
  std::vector<std::size_t> free = positions(0, weights.size());
  Integers taken;
  while (!free.empty()) {
    const std::size_t vertex = pick_highest(
        free, [&](std::size_t v) { return Priority{weights[v]}; }, run);
    taken.push_back(static_cast<std::int64_t>(vertex));
    std::erase(free, vertex);
    Integers blocked;
    if (vertex > 0 && std::erase(free, vertex - 1) > 0) blocked.push_back(weights[vertex - 1]);
    if (std::erase(free, vertex + 1) > 0) blocked.push_back(weights[vertex + 1]);
    run.tell(fmt::format("takes {}{}{}", weights[vertex], blocked.empty() ? "" : " and blocks ",
                         fmt::join(blocked, " + ")));
  }
  std::ranges::sort(taken);
  return taken;
}

WrongMethod heaviest_first() {
  return {"heaviest_first", "take the heaviest vertex first",
          "One heavy vertex can block two that together weigh more. Think of the last vertex: what "
          "is left to solve if it is in the set, and what if it is not?",
          take_heaviest_first};
}

enum class Start { whichever_is_heavier, first_vertex, second_vertex };

Answer take_every_other(const Integers& weights, Start rule, MethodRun& run) {
  std::size_t start = rule == Start::second_vertex ? 1 : 0;
  if (rule == Start::whichever_is_heavier) {
    Int128 totals[2] = {};
    for (std::size_t vertex = 0; vertex < weights.size(); ++vertex)
      totals[vertex % 2] += weights[vertex];
    start = pick_highest(
        {0, 1}, [&](std::size_t parity) { return Priority{totals[parity]}; }, run);
  }
  Integers taken;
  Integers their_weights;
  for (std::size_t vertex = start; vertex < weights.size(); vertex += 2) {
    taken.push_back(static_cast<std::int64_t>(vertex));
    their_weights.push_back(weights[vertex]);
  }
  run.tell(taken.empty() ? "takes nothing"
                         : fmt::format("starts at index {} and takes {}", run.base().name(start),
                                       fmt::join(their_weights, " + ")));
  return taken;
}

WrongMethod odd_or_even(Start rule) {
  return {"odd_or_even", "take either all the odd or all the even positions",
          "A best set may skip two vertices in a row, and so mix odd and even positions. Decide "
          "about each vertex on its own.",
          [rule](const Instance& instance, MethodRun& run) {
            return take_every_other(weights_of(instance), rule, run);
          }};
}

}  // namespace

std::vector<WrongMethod> wrong_methods() {
  return {heaviest_first(), odd_or_even(Start::whichever_is_heavier),
          odd_or_even(Start::first_vertex), odd_or_even(Start::second_vertex)};
}

}  // namespace algograde::problems::wis
