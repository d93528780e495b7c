#include <fmt/format.h>

#include <algorithm>

#include "algograde/reference/huffman.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/huffman/problem.hpp"

namespace algograde::problems::huffman {
namespace {

constexpr std::size_t kMostBitsQuoted = 40;

std::optional<BrokenRule> badly_spelt(const Words& codewords, const IndexBase& base) {
  for (std::size_t symbol = 0; symbol < codewords.size(); ++symbol) {
    const std::string& word = codewords[symbol];
    if (word.empty()) {
      return BrokenRule{
          fmt::format("The codeword of symbol {} is empty{}.", base.name(symbol),
                      codewords.size() == 1 ? "; even a lone symbol needs one bit" : ""),
          {symbol}};
    }
    const auto stray = std::ranges::find_if(word, [](char c) { return c != '0' && c != '1'; });
    if (stray != word.end()) {
      return BrokenRule{
          fmt::format("The codeword of symbol {} is \"{}\", whose character {} is neither 0 nor 1.",
                      base.name(symbol), excerpt(word, kMostBitsQuoted), stray - word.begin() + 1),
          {symbol}};
    }
  }
  return std::nullopt;
}

std::string describe_clash(const Words& codewords, std::size_t shorter, std::size_t longer,
                           const IndexBase& base) {
  const std::string& prefix = codewords[shorter];
  const std::string& word = codewords[longer];
  if (prefix.size() == word.size()) {
    return fmt::format("Symbols {} and {} share the codeword {}.", base.name(shorter),
                       base.name(longer), excerpt(word, kMostBitsQuoted));
  }
  if (word.size() <= kMostBitsQuoted) return fmt::format("{} is a prefix of {}.", prefix, word);
  // Cut short, the two might look the same.
  return fmt::format("The codeword of symbol {} ({}) is a prefix of that of symbol {} ({}).",
                     base.name(shorter), counted(prefix.size(), "bit"), base.name(longer),
                     counted(word.size(), "bit"));
}

}  // namespace

std::optional<BrokenRule> broken_rule(const Instance&, const Answer& answer,
                                      const IndexBase& base) {
  const auto& codewords = answer.words();
  if (auto rule = badly_spelt(codewords, base)) return rule;

  // In dictionary order, a word that is a prefix of any other is a prefix of the next.
  std::vector<std::size_t> sorted = positions(0, codewords.size());
  std::ranges::stable_sort(
      sorted, [&](std::size_t a, std::size_t b) { return codewords[a] < codewords[b]; });
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    const std::size_t shorter = sorted[i - 1];
    const std::size_t longer = sorted[i];
    if (codewords[longer].starts_with(codewords[shorter])) {
      return BrokenRule{describe_clash(codewords, shorter, longer, base), {shorter, longer}};
    }
  }
  return std::nullopt;
}

Value value_of(const Instance& instance, const Answer& answer) {
  const auto& codewords = answer.words();
  Int128 cost = 0;
  for (std::size_t symbol = 0; symbol < codewords.size(); ++symbol) {
    cost += Int128{weights_of(instance)[symbol]} * codewords[symbol].size();
  }
  return cost;
}

std::string compare(const Value& yours, const Value& best) {
  return fmt::format("Your code costs {}; the best costs {}.", to_decimal(yours), to_decimal(best));
}

std::optional<std::string> other_convention(const Instance& instance, const Value& given) {
  const Integers& weights = weights_of(instance);
  const Int128 total = sum_of(weights);
  if (total == 0 || given != Value{reference::huffman_cost(weights) + total}) return std::nullopt;
  return fmt::format(
      "That is too much by the sum of the weights, {}, as if the root were at depth 1. A "
      "codeword's "
      "length counts the edges above its leaf, not the nodes.",
      to_decimal(total));
}

}  // namespace algograde::problems::huffman
