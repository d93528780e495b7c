#include <fmt/format.h>

#include <set>

#include "algograde/reference/huffman.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/huffman/problem.hpp"

namespace algograde::problems::huffman {
namespace {

Step merges_step(const Integers& weights, const reference::HuffmanCode& code,
                 const IndexBase& base) {
  Step step = {.title = "Merge the two lightest nodes"};
  if (code.merges.empty()) {
    step.text = "A lone symbol leaves nothing to merge. It still needs one bit.";
    return step;
  }
  step.text =
      "Each symbol starts as a node of its own. Replace the two lightest nodes by one that "
      "weighs as much as both, until one node is left.";
  Integers node_weights = weights;
  const auto name = [&](std::size_t node) {
    const std::string origin = node < weights.size()
                                   ? "symbol " + base.name(node)
                                   : fmt::format("merge {}", node - weights.size() + 1);
    return fmt::format("{} ({})", base.amount(node_weights[node]), origin);
  };
  std::multiset<std::int64_t> left(weights.begin(), weights.end());
  Table table = {{"Merge", "Lightest", "Next lightest", "Sum", "Weights left"}};
  for (const reference::Merge& merge : code.merges) {
    left.erase(left.begin(), std::next(left.begin(), 2));
    left.insert(merge.weight);
    node_weights.push_back(merge.weight);
    Words amounts;
    for (const std::int64_t weight : left) amounts.push_back(base.amount(weight));
    table.rows.push_back({{std::to_string(table.rows.size() + 1)},
                          {name(merge.lighter)},
                          {name(merge.heavier)},
                          {base.amount(merge.weight)},
                          {join(amounts, ", ")}});
  }
  step.table = std::move(table);
  return step;
}

Step tree_step(const Instance& instance, const reference::HuffmanCode& code,
               const IndexBase& base) {
  return {.title = "The tree",
          .text =
              "Each merge is a node above the two that it joined. The edge to the lighter is 0, "
              "and the edge to the other is 1.",
          .picture = draw(instance, code.codewords, nullptr, base),
          .picture_as_text = tree_as_text(tree_of(weights_of(instance), code.codewords, {}, base))};
}

Step codewords_step(const Integers& weights, const reference::HuffmanCode& code,
                    const IndexBase& base) {
  Table table = {{"Symbol", "Weight", "Codeword", "Length", "Weight × length"}};
  for (std::size_t symbol = 0; symbol < weights.size(); ++symbol) {
    const std::string& word = code.codewords[symbol];
    table.rows.push_back({{base.name(symbol)},
                          {base.amount(weights[symbol])},
                          {word},
                          {std::to_string(word.size())},
                          {base.amount(Int128{weights[symbol]} * word.size())}});
  }
  return {"The codewords",
          fmt::format("A symbol's codeword is the path from the root to its leaf. The last column "
                      "sums to the cost, {}.",
                      base.amount(code.cost)),
          std::move(table)};
}

Step entropy_step(const Integers& weights, const reference::HuffmanCode& code,
                  const IndexBase& base) {
  Step step = {.title = "Average length and the entropy bound"};
  const Int128 total = sum_of(weights);
  if (total == 0) {
    step.text = "No symbol ever occurs, so every code costs 0 and there is no average to take.";
    return step;
  }
  const double bound = reference::entropy_bound(weights);
  step.text = fmt::format(
      "The average length is {} / {} = {:.3f} bits a symbol. No prefix code averages less than the "
      "entropy, the sum of p × log2(1/p) over each symbol's share p of the weight. That is {:.3f} "
      "bits a symbol here, or a cost of {:.2f}. Huffman's code is never more than 1 bit a symbol "
      "above it.",
      base.amount(code.cost), base.amount(total),
      static_cast<double>(code.cost) / static_cast<double>(total),
      bound / static_cast<double>(total), base.scaled(bound));
  return step;
}

}  // namespace

Lesson lesson(const Instance& instance, const IndexBase& base) {
  const Integers& weights = weights_of(instance);
  const reference::HuffmanCode code = reference::huffman_by_two_queues(weights);
  return {merges_step(weights, code, base), tree_step(instance, code, base),
          codewords_step(weights, code, base), entropy_step(weights, code, base)};
}

}  // namespace algograde::problems::huffman
