#include <fmt/format.h>

#include <algorithm>

#include "harness/problem/compiled/greedy.hpp"
#include "problems/huffman/problem.hpp"

namespace algograde::problems::huffman {
namespace {

// Beyond these a tree is too large to read. Any optimal code for kMostRowsShown symbols is within.
constexpr std::size_t kMostBitsDrawn = 24;
constexpr std::size_t kMostNodesDrawn = 120;

struct TreeBuilder {
  const Integers& weights;
  const Words& codewords;
  const std::vector<std::size_t>& faulty;
  IndexBase base;
  std::vector<TreeNode> nodes;

  /// The node at which the codewords of `ending` end, with `weight` in and below it.
  Node node_for(const std::vector<std::size_t>& ending, Int128 weight) const {
    if (ending.empty()) return {"", base.amount(weight)};
    Node node = {base.tag(ending[0]), base.amount(Int128{weights[ending[0]]}), Emphasis::chosen};
    if (ending.size() > 1) {
      node.name += " " + base.tag(ending[1]);
      node.text += ", " + base.amount(Int128{weights[ending[1]]});
    }
    if (ending.size() > 2) node.name += fmt::format(" and {} more", ending.size() - 2);
    if (std::ranges::find_first_of(ending, faulty) != ending.end())
      node.emphasis = Emphasis::faulty;
    return node;
  }

  /// Adds the subtree of `symbols`, which share their first `depth` bits. Returns its root.
  std::size_t add(const std::vector<std::size_t>& symbols, std::size_t depth) {
    std::vector<std::size_t> ending, zeros, ones;
    Int128 weight = 0;
    for (const std::size_t symbol : symbols) {
      const std::string& word = codewords[symbol];
      (word.size() == depth ? ending : word[depth] == '0' ? zeros : ones).push_back(symbol);
      weight += weights[symbol];
    }
    const std::size_t left = zeros.empty() ? 0 : add(zeros, depth + 1);
    const std::size_t root = nodes.size();
    nodes.push_back({.node = node_for(ending, weight), .row = depth});
    if (depth > 0) nodes[root].edge = codewords[symbols.front()][depth - 1];
    if (!zeros.empty()) nodes[left].parent = root;
    if (!ones.empty()) {
      const std::size_t right = add(ones, depth + 1);
      nodes[right].parent = root;
    }
    return root;
  }
};

/// Symbols of equal weight are paired off by length, since which of them is the deeper is no fault.
std::vector<std::size_t> deeper_than_in(const Words& best, const Words& codewords,
                                        const Integers& weights) {
  const auto sorted = [&](const Words& code) {
    std::vector<std::size_t> symbols = positions(0, weights.size());
    std::ranges::stable_sort(symbols, {},
                             [&](std::size_t s) { return std::pair(weights[s], code[s].size()); });
    return symbols;
  };
  const std::vector<std::size_t> yours = sorted(codewords);
  const std::vector<std::size_t> theirs = sorted(best);
  std::vector<std::size_t> deeper;
  for (std::size_t i = 0; i < yours.size(); ++i) {
    if (codewords[yours[i]].size() > best[theirs[i]].size()) deeper.push_back(yours[i]);
  }
  return deeper;
}

bool can_be_drawn(const std::string& word) {
  return word.size() <= kMostBitsDrawn && word.find_first_not_of("01") == std::string::npos;
}

}  // namespace

std::vector<TreeNode> tree_of(const Integers& weights, const Words& codewords,
                              const std::vector<std::size_t>& faulty, const IndexBase& base) {
  TreeBuilder builder{weights, codewords, faulty, base};
  builder.add(positions(0, weights.size()), 0);
  return std::move(builder.nodes);
}

std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  const auto& codewords = answer.words();
  if (weights.size() > kMostRowsShown || !std::ranges::all_of(codewords, can_be_drawn))
    return std::nullopt;

  Legend legend = {.notes = {"A box is a symbol and its weight."}};
  std::vector<std::size_t> faulty;
  if (const auto rule = broken_rule(instance, answer, base)) {
    faulty = rule->culprits;
    legend.description = "The tree of a code that breaks a rule. " + rule->reason;
    legend.notes.push_back("Dashed: " + rule->reason);
  } else {
    const Value cost = value_of(instance, answer);
    legend.description = fmt::format("The tree of a code that costs {}.", base.amount(cost));
    if (best != nullptr && cost != value_of(instance, *best)) {
      faulty = deeper_than_in(best->words(), codewords, weights);
      legend.notes.emplace_back("Dashed: deeper than in the best code.");
    }
  }
  const std::vector<TreeNode> nodes = tree_of(weights, codewords, faulty, base);
  if (nodes.size() > kMostNodesDrawn) return std::nullopt;
  return draw_tree(nodes, legend);
}

}  // namespace algograde::problems::huffman
