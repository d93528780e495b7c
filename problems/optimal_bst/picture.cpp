#include <fmt/format.h>

#include <algorithm>

#include "algograde/reference/optimal_bst.hpp"
#include "problems/optimal_bst/problem.hpp"

namespace algograde::problems::optimal_bst {
namespace {

/// The keys that would be a poor root of their subtree even with the best trees below them. Unlike
/// a comparison with one best tree, this blames no choice that is merely different.
std::vector<std::size_t> poor_roots(const Integers& weights, const Integers& parents) {
  const reference::SearchTree best = reference::optimal_bst_knuth(weights);
  const std::vector<std::size_t> depths = depths_of(parents);
  std::vector<std::size_t> poor;
  for (std::size_t key = 0; key < parents.size(); ++key) {
    const auto range = subtree_of(depths, key);
    const auto sides = [&](std::size_t root) {
      return best.costs(range.first, root) + best.costs(root + 1, range.second);
    };
    if (sides(key) > sides(best.roots(range.first, range.second))) poor.push_back(key);
  }
  return poor;
}

}  // namespace

std::vector<TreeNode> tree_of(const Integers& weights, const Integers& parents,
                              const IndexBase& base) {
  const std::vector<std::size_t> depths = depths_of(parents);
  std::vector<TreeNode> nodes(parents.size());
  for (std::size_t key = 0; key < parents.size(); ++key) {
    nodes[key].node = {base.tag(key), base.amount(weights[key])};
    if (depths[key] == 0) {
      nodes[key].node.name += " under " + base.tag(parents[key]);
      nodes[key].row = std::ranges::max(depths);
    } else if (parents[key] != kNoIndex) {
      nodes[key].row = depths[key] - 1;
      nodes[key].parent = parents[key];
    }
  }
  return nodes;
}

std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  const auto& parents = answer.integers();
  if (weights.size() > kMostRowsShown) return std::nullopt;

  Legend legend = {.notes = {"A box is a key and its weight."}};
  std::vector<std::size_t> faulty;
  if (const auto rule = broken_rule(instance, answer, base)) {
    faulty = rule->culprits;
    legend.description = "Keys that do not form a search tree. " + rule->reason;
    legend.notes.push_back((faulty.empty() ? "" : "Dashed: ") + rule->reason);
  } else {
    legend.description =
        fmt::format("A search tree that costs {}.", base.amount(value_of(instance, answer)));
    if (best != nullptr) faulty = poor_roots(weights, parents);
    if (!faulty.empty()) legend.notes.emplace_back("Dashed: this subtree has a better root.");
  }
  std::vector<TreeNode> nodes = tree_of(weights, parents, base);
  for (const std::size_t key : faulty) nodes[key].node.emphasis = Emphasis::faulty;
  return draw_tree(nodes, legend);
}

}  // namespace algograde::problems::optimal_bst
