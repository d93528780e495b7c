#include "algograde/reference/huffman.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <queue>
#include <utility>

#include "checks.hpp"

namespace algograde::reference {
namespace {

/// A node's weight, then its number, which settles ties.
using WeightedNode = std::pair<std::int64_t, std::size_t>;

std::vector<WeightedNode> leaves_of(const Numbers& weights) {
  checked_sum(weights, 0, "weights");
  std::vector<WeightedNode> leaves(weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i) leaves[i] = {weights[i], i};
  return leaves;
}

std::vector<Merge> merge_by_heap(const Numbers& weights) {
  std::priority_queue heap(std::greater<>(), leaves_of(weights));
  std::vector<Merge> merges;
  merges.reserve(weights.size());
  while (heap.size() > 1) {
    const WeightedNode lighter = heap.top();
    heap.pop();
    const WeightedNode heavier = heap.top();
    heap.pop();
    heap.emplace(lighter.first + heavier.first, weights.size() + merges.size());
    merges.push_back({lighter.second, heavier.second, lighter.first + heavier.first});
  }
  return merges;
}

// No merge weighs less than the one before, so the list of merges is itself a sorted queue.
std::vector<Merge> merge_by_two_queues(const Numbers& weights) {
  const std::size_t n = weights.size();
  std::vector<WeightedNode> leaves = leaves_of(weights);
  std::ranges::stable_sort(leaves, {}, &WeightedNode::first);
  std::vector<Merge> merges;
  merges.reserve(n);

  std::size_t next_leaf = 0;
  std::size_t next_merge = 0;
  const auto take_lightest = [&]() -> WeightedNode {
    if (next_merge == merges.size() ||
        (next_leaf < n && leaves[next_leaf].first <= merges[next_merge].weight)) {
      return leaves[next_leaf++];
    }
    const std::size_t merge = next_merge++;
    return {merges[merge].weight, n + merge};
  };

  while (merges.size() + 1 < n) {
    const WeightedNode lighter = take_lightest();
    const WeightedNode heavier = take_lightest();
    merges.push_back({lighter.second, heavier.second, lighter.first + heavier.first});
  }
  return merges;
}

// Each merge adds one bit to every symbol below it, and so adds its weight to the cost.
Int128 cost_of_merges(const Numbers& weights, const std::vector<Merge>& merges) {
  if (weights.size() == 1) return weights.front();
  Int128 cost = 0;
  for (const Merge& merge : merges) cost += merge.weight;
  return cost;
}

/// The way down from the root, which is the bits after the leading 1. It always fits: weights that
/// sum to less than 2^63 allow 91 levels, and zeros add a balanced tree below those.
using Path = __uint128_t;

std::string spelled(Path path) {
  std::array<char, 128> bits{};
  auto first = bits.end();
  for (; path > 1; path /= 2) *--first = path % 2 == 0 ? '0' : '1';
  return {first, bits.end()};
}

// Paths are numbers until the end, since making the strings in input order is kinder to the cache.
std::vector<std::string> codewords_of(std::size_t n, const std::vector<Merge>& merges) {
  if (n == 1) return {"0"};
  std::vector<Path> paths(n + merges.size(), 1);
  for (std::size_t i = merges.size(); i-- > 0;) {
    paths[merges[i].lighter] = 2 * paths[n + i];
    paths[merges[i].heavier] = 2 * paths[n + i] + 1;
  }
  std::vector<std::string> codewords(n);
  for (std::size_t i = 0; i < n; ++i) codewords[i] = spelled(paths[i]);
  return codewords;
}

HuffmanCode code_of_merges(const Numbers& weights, std::vector<Merge> merges) {
  HuffmanCode code;
  code.codewords = codewords_of(weights.size(), merges);
  code.cost = cost_of_merges(weights, merges);
  code.merges = std::move(merges);
  return code;
}

}  // namespace

HuffmanCode huffman_by_heap(const Numbers& weights) {
  return code_of_merges(weights, merge_by_heap(weights));
}

HuffmanCode huffman_by_two_queues(const Numbers& weights) {
  return code_of_merges(weights, merge_by_two_queues(weights));
}

Int128 huffman_cost(const Numbers& weights) {
  return cost_of_merges(weights, merge_by_two_queues(weights));
}

double entropy_bound(const Numbers& weights) {
  const long double total = checked_sum(weights, 0, "weights");
  long double bits = 0;
  for (const std::int64_t weight : weights) {
    if (weight > 0) bits += weight * std::log2(total / weight);
  }
  return static_cast<double>(bits);
}

}  // namespace algograde::reference
