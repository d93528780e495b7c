#include <fmt/format.h>

#include <functional>

#include "algograde/reference/optimal_bst.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/optimal_bst/problem.hpp"

namespace algograde::problems::optimal_bst {
namespace {

/// A cell for each range of keys, chosen where that range is a subtree of `tree`.
Table range_table(const reference::SearchTree& tree, const IndexBase& base,
                  const std::function<std::string(std::size_t first, std::size_t end)>& text) {
  const std::size_t n = tree.parents.size();
  Table table = {{"From key"}, std::vector(n, std::vector<Table::Cell>(n + 1))};
  for (std::size_t first = 0; first < n; ++first) {
    table.header.push_back("to " + base.name(first));
    table.rows[first][0].text = base.name(first);
    for (std::size_t end = first + 1; end <= n; ++end)
      table.rows[first][end].text = text(first, end);
  }
  const std::vector<std::size_t> depths = depths_of(tree.parents);
  for (std::size_t key = 0; key < n; ++key) {
    const auto [first, end] = subtree_of(depths, key);
    table.rows[first][end].chosen = true;
  }
  return table;
}

Step costs_step(const reference::SearchTree& tree, const IndexBase& base) {
  return {
      "The cost table",
      "Each cell is the least cost of a tree on a range of keys; short ranges are filled first. "
      "Try each key of the range as the root, keep the least sum of the two sides' costs, and "
      "add the range's whole weight, since the root puts every key one level deeper. The marked "
      "ranges are the subtrees of the best tree.",
      range_table(tree, base, [&](std::size_t first, std::size_t end) {
        return base.amount(tree.costs(first, end));
      })};
}

Step last_cell_step(const Integers& weights, const reference::SearchTree& tree,
                    const IndexBase& base) {
  const std::size_t n = weights.size();
  const Int128 total = sum_of(weights);
  Table table = {{"Root", "Left side", "Right side", "All weights", "Cost"}};
  for (std::size_t root = 0; root < n; ++root) {
    const std::int64_t left = tree.costs(0, root);
    const std::int64_t right = tree.costs(root + 1, n);
    table.rows.push_back({{base.name(root)},
                          {base.amount(left)},
                          {base.amount(right)},
                          {base.amount(total)},
                          {base.amount(total + left + right), root == tree.roots(0, n)}});
  }
  return {"The last cell, worked out", "For the range of all keys, these are the roots to try.",
          std::move(table)};
}

Step roots_step(const reference::SearchTree& tree, const IndexBase& base) {
  return {"The root table",
          "Each cell is the root that gave its range the least cost, the leftmost if several did.",
          range_table(tree, base, [&](std::size_t first, std::size_t end) {
            return base.name(tree.roots(first, end));
          })};
}

Step tree_step(const Instance& instance, const reference::SearchTree& tree, const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  const std::vector<std::size_t> depths = depths_of(tree.parents);
  std::vector<std::string> terms(weights.size());
  for (std::size_t key = 0; key < weights.size(); ++key)
    terms[key] = fmt::format("{}×{}", base.amount(weights[key]), depths[key]);
  return {
      .title = "The tree",
      .text = fmt::format("Look up the root of all keys, then the root of the range on each side "
                          "of it, and so on. Weight × depth sums to {} = {}.",
                          join(terms, " + "), base.amount(tree.cost)),
      .picture = draw(instance, tree.parents, nullptr, base),
      .picture_as_text = tree_as_text(tree_of(weights, tree.parents, base))};
}

}  // namespace

Lesson lesson(const Instance& instance, const IndexBase& base) {
  const reference::SearchTree tree = reference::optimal_bst_knuth(weights_of(instance));
  return {costs_step(tree, base), last_cell_step(weights_of(instance), tree, base),
          roots_step(tree, base), tree_step(instance, tree, base)};
}

}  // namespace algograde::problems::optimal_bst
