#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "algograde/reference/optimal_bst.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/optimal_bst/problem.hpp"

namespace algograde::problems::optimal_bst {
namespace {

constexpr std::size_t kNoKey = SIZE_MAX;

std::optional<BrokenRule> not_one_root(const Integers& parents, const IndexBase& base) {
  std::vector<std::size_t> roots;
  for (std::size_t key = 0; key < parents.size(); ++key) {
    if (parents[key] == kNoIndex) roots.push_back(key);
  }
  if (roots.empty()) return BrokenRule{"No key has the parent -1, so your tree has no root."};
  if (roots.size() == 1) return std::nullopt;
  return BrokenRule{fmt::format("Keys {} and {} both have the parent -1, but a tree has one root.",
                                base.name(roots[0]), base.name(roots[1])),
                    {roots[0], roots[1]}};
}

std::optional<BrokenRule> has_cycle(const Integers& parents, const IndexBase& base) {
  const std::vector<std::size_t> depths = depths_of(parents);
  std::size_t key = std::ranges::find(depths, std::size_t{0}) - depths.begin();
  if (key == parents.size()) return std::nullopt;
  // After n steps up from a key that never reaches the root, we are on the cycle itself.
  for (std::size_t step = 0; step < parents.size(); ++step) key = parents[key];
  std::vector<std::size_t> cycle = {key};
  for (std::size_t next = parents[key]; next != key; next = parents[next]) cycle.push_back(next);
  std::ranges::sort(cycle);
  const std::string first = base.name(cycle[0]);
  if (cycle.size() == 1) return BrokenRule{fmt::format("Key {} is its own parent.", first), cycle};
  return BrokenRule{
      fmt::format("Key {} is its own ancestor: its parents lead back to it in {} steps.", first,
                  cycle.size()),
      cycle};
}

/// For parents that form one tree.
std::optional<BrokenRule> not_in_search_order(const Integers& parents, const IndexBase& base) {
  std::vector<std::array<std::size_t, 2>> children(parents.size(), {kNoKey, kNoKey});
  for (std::size_t key = 0; key < parents.size(); ++key) {
    if (parents[key] == kNoIndex) continue;
    const std::size_t parent = parents[key];
    std::size_t& child = children[parent][key < parent ? 0 : 1];
    if (child != kNoKey) {
      return BrokenRule{
          fmt::format("Keys {} and {} are both the {} child of key {}.", base.name(child),
                      base.name(key), key < parent ? "left" : "right", base.name(parent)),
          {child, key}};
    }
    child = key;
  }

  struct Visit {
    std::size_t key;
    std::size_t first, end;  ///< the keys that its ancestors leave room for
  };
  const std::size_t root = std::ranges::find(parents, kNoIndex) - parents.begin();
  std::vector<Visit> pending = {{root, 0, parents.size()}};
  while (!pending.empty()) {
    const auto [key, first, end] = pending.back();
    pending.pop_back();
    if (key == kNoKey) continue;
    if (key < first || key >= end) {
      const bool too_small = key < first;
      const std::size_t ancestor = too_small ? first - 1 : end;
      return BrokenRule{
          fmt::format("Key {} is in the {} subtree of key {}, where only {} keys belong.",
                      base.name(key), too_small ? "right" : "left", base.name(ancestor),
                      too_small ? "larger" : "smaller"),
          {key, ancestor}};
    }
    pending.push_back({children[key][1], key + 1, end});
    pending.push_back({children[key][0], first, key});
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::size_t> depths_of(const Integers& parents) {
  std::vector<std::size_t> depths(parents.size());
  std::vector<bool> seen(parents.size());
  std::vector<std::int64_t> climbed;
  for (std::int64_t start = 0; start < std::ssize(parents); ++start) {
    std::int64_t key = start;
    for (; key != kNoIndex && !seen[key]; key = parents[key]) {
      seen[key] = true;
      climbed.push_back(key);
    }
    if (key == kNoIndex || depths[key] > 0) {
      std::size_t depth = key == kNoIndex ? 0 : depths[key];
      for (std::size_t i = climbed.size(); i-- > 0;) depths[climbed[i]] = ++depth;
    }
    climbed.clear();
  }
  return depths;
}

std::pair<std::size_t, std::size_t> subtree_of(const std::vector<std::size_t>& depths,
                                               std::size_t key) {
  std::size_t first = key;
  std::size_t end = key + 1;
  while (first > 0 && depths[first - 1] > depths[key]) --first;
  while (end < depths.size() && depths[end] > depths[key]) ++end;
  return {first, end};
}

std::optional<BrokenRule> broken_rule(const Instance&, const Answer& answer,
                                      const IndexBase& base) {
  const auto& parents = answer.integers();
  if (auto rule = not_one_root(parents, base)) return rule;
  if (auto rule = has_cycle(parents, base)) return rule;
  return not_in_search_order(parents, base);
}

Value value_of(const Instance& instance, const Answer& answer) {
  const std::vector<std::size_t> depths = depths_of(answer.integers());
  Int128 cost = 0;
  for (std::size_t key = 0; key < depths.size(); ++key)
    cost += Int128{weights_of(instance)[key]} * depths[key];
  return cost;
}

std::string compare(const Value& yours, const Value& best) {
  return fmt::format("Your tree costs {}; the best costs {}.", to_decimal(yours), to_decimal(best));
}

std::optional<std::string> other_convention(const Instance& instance, const Value& given) {
  const Int128 best = reference::optimal_bst_cost(weights_of(instance));
  const Int128 total = sum_of(weights_of(instance));
  if (given == Value{best}) return std::nullopt;
  if (given == Value{best - total} || given == Value{best + total}) {
    const bool too_little = given == Value{best - total};
    return fmt::format(
        "That is too {} by the sum of the weights, {}, as if the root were at depth {}. "
        "Here the root is at depth 1.",
        too_little ? "little" : "much", to_decimal(total), too_little ? 0 : 2);
  }
  if (given == Value{2 * best - total}) {
    return "That is the cost if passing a key takes two comparisons. Here each level counts once.";
  }
  // Only an exact quotient above 1: a rounded one is so small that it would match by chance.
  if (total > 0 && best % total == 0 && best > total && given == Value{best / total}) {
    return "That is the average depth. Here the cost is not divided by the sum of the weights.";
  }
  return std::nullopt;
}

}  // namespace algograde::problems::optimal_bst
