#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "harness/problem/compiled/greedy.hpp"
#include "problems/optimal_bst/problem.hpp"

namespace algograde::problems::optimal_bst {
namespace {

/// What a greedy rule sees of one key as the root of a range.
struct Candidate {
  std::int64_t keys_left, keys_right;
  std::int64_t weight_left, weight, weight_right;
};

/// The candidate with the least penalty becomes the root.
using Penalty = std::int64_t (*)(const Candidate&);

void root_greedily(const Integers& weights, std::size_t first, std::size_t end, std::int64_t parent,
                   Penalty penalty, Integers& parents, MethodRun& run) {
  if (first == end) return;
  const auto weight_between = [&](std::size_t from, std::size_t to) {
    return std::accumulate(weights.data() + from, weights.data() + to, std::int64_t{0});
  };
  const auto priority = [&](std::size_t key) {
    return Priority{
        -penalty({static_cast<std::int64_t>(key - first), static_cast<std::int64_t>(end - key - 1),
                  weight_between(first, key), weights[key], weight_between(key + 1, end)})};
  };
  const std::size_t root = pick_highest(positions(first, end), priority, run);
  parents[root] = parent;

  const IndexBase base = run.base();
  const std::string key = fmt::format("key {} (weight {})", base.name(root), weights[root]);
  if (parent == kNoIndex) {
    run.tell(fmt::format("makes {} the root", key));
  } else if (end - first > 1) {
    run.tell(fmt::format("roots keys {} to {} at {}", base.name(first), base.name(end - 1), key));
  }
  root_greedily(weights, first, root, static_cast<std::int64_t>(root), penalty, parents, run);
  root_greedily(weights, root + 1, end, static_cast<std::int64_t>(root), penalty, parents, run);
}

auto top_down(Penalty penalty) {
  return [penalty](const Instance& instance, MethodRun& run) -> Answer {
    const Integers& weights = weights_of(instance);
    Integers parents(weights.size());
    root_greedily(weights, 0, weights.size(), kNoIndex, penalty, parents, run);
    return parents;
  };
}

WrongMethod heaviest_root() {
  return {"heaviest_root", "root each subtree at its heaviest key",
          "A heavy root can push all the other keys down on one side. What would you need to know "
          "about the two sides to tell what a root really costs?",
          top_down([](const Candidate& c) { return -c.weight; })};
}

WrongMethod middle_root(Penalty penalty) {
  return {"middle_root", "root each subtree at its middle key",
          "The shallowest tree need not be the cheapest: a heavy key may deserve the top even at "
          "the edge of its range. How could you compare the possible roots?",
          top_down(penalty)};
}

WrongMethod balanced_weight(Penalty penalty) {
  return {"balanced_weight", "root each subtree at the key that best balances the weight",
          "Two sides of equal weight can still differ in cost. What does the cost of a tree depend "
          "on, besides the total weight of each side?",
          top_down(penalty)};
}

}  // namespace

std::vector<WrongMethod> wrong_methods() {
  return {
      heaviest_root(),
      // The lower of two middle keys, then the upper.
      middle_root(
          [](const Candidate& c) { return std::abs(2 * (c.keys_left - c.keys_right) + 1); }),
      middle_root(
          [](const Candidate& c) { return std::abs(2 * (c.keys_left - c.keys_right) - 1); }),
      // The root's own weight on neither side, on the left, and on the right.
      balanced_weight([](const Candidate& c) { return std::abs(c.weight_left - c.weight_right); }),
      balanced_weight(
          [](const Candidate& c) { return std::abs(c.weight_left + c.weight - c.weight_right); }),
      balanced_weight(
          [](const Candidate& c) { return std::abs(c.weight_left - c.weight - c.weight_right); }),
      // The weighted median, where the running total passes half, makes the heavier side lightest.
      balanced_weight([](const Candidate& c) { return std::max(c.weight_left, c.weight_right); }),
  };
}

}  // namespace algograde::problems::optimal_bst
