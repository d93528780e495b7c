#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>
#include <deque>
#include <span>

#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/huffman/problem.hpp"

// Symbols of equal weight stay in input order here: swapping them changes no code's cost.

namespace algograde::problems::huffman {
namespace {

enum class Sorted { lightest_first, heaviest_first };

std::vector<std::size_t> symbols_sorted(const Integers& weights, Sorted how) {
  std::vector<std::size_t> symbols = positions(0, weights.size());
  std::ranges::stable_sort(symbols, {}, [&](std::size_t symbol) {
    return how == Sorted::lightest_first ? weights[symbol] : -weights[symbol];
  });
  return symbols;
}

/// Where Shannon-Fano cuts a list of symbols that is sorted heaviest first.
enum class Cut { most_even, first_reaching_half, last_below_half };

/// How many of at least two `weights` go before the cut.
std::size_t choose_cut(const Integers& weights, Cut rule, MethodRun& run) {
  // By how much the part before each cut outweighs the rest.
  Integers lead = {-static_cast<std::int64_t>(sum_of(weights))};
  for (const std::int64_t weight : weights) lead.push_back(lead.back() + 2 * weight);
  if (rule == Cut::most_even) {
    const auto evenness = [&](std::size_t cut) { return Priority{-std::abs(lead[cut])}; };
    return pick_highest(positions(1, weights.size()), evenness, run);
  }
  // Within 1 of even is a tie: code with < or <=, halving exactly or not, goes either way there.
  const auto cuts_below = [&](std::int64_t bound) {
    const std::ptrdiff_t first_not_below = std::ranges::lower_bound(lead, bound) - lead.begin();
    const std::ptrdiff_t cut = first_not_below - (rule == Cut::last_below_half ? 1 : 0);
    return static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(cut, 1, std::ssize(weights) - 1));
  };
  return cuts_below(-1) + run.pick(cuts_below(2) - cuts_below(-1) + 1);
}

void split_top_down(const Integers& all_weights, std::span<const std::size_t> symbols, Cut rule,
                    Words& codewords, MethodRun& run) {
  if (symbols.size() < 2) return;
  Integers weights;
  for (const std::size_t symbol : symbols) weights.push_back(all_weights[symbol]);
  const std::size_t cut = choose_cut(weights, rule, run);
  if (symbols.size() > 2) {
    run.tell(fmt::format("splits {} from {}", fmt::join(std::span(weights).first(cut), " + "),
                         fmt::join(std::span(weights).subspan(cut), " + ")));
  } else if (all_weights.size() == 2) {
    run.tell(fmt::format("splits {} from {}", weights[0], weights[1]));
  }
  for (std::size_t i = 0; i < symbols.size(); ++i) codewords[symbols[i]] += i < cut ? '0' : '1';
  split_top_down(all_weights, symbols.first(cut), rule, codewords, run);
  split_top_down(all_weights, symbols.subspan(cut), rule, codewords, run);
}

WrongMethod shannon_fano(Cut rule) {
  return {"shannon_fano", "split the sorted symbols top-down into halves of nearly equal weight",
          "An even split at the top can force poor splits below. Which two symbols can you be sure "
          "are the deepest in some best tree?",
          [rule](const Instance& instance, MethodRun& run) -> Answer {
            const Integers& weights = weights_of(instance);
            if (weights.size() == 1) return Words{"0"};
            Words codewords(weights.size());
            split_top_down(weights, symbols_sorted(weights, Sorted::heaviest_first), rule,
                           codewords, run);
            return codewords;
          }};
}

/// People also round the logarithm up too far, or use 8, 17, 32 or n bits.
enum class Width { narrowest, any };

WrongMethod fixed_length(Width rule) {
  return {"fixed_length", "give all symbols codewords of one length",
          "Each bit of a codeword is paid for as often as its symbol occurs. What could a frequent "
          "symbol gain from a rare one?",
          [rule](const Instance& instance, MethodRun& run) -> Answer {
            constexpr std::size_t kWidest = 64;
            const std::size_t n = weights_of(instance).size();
            std::size_t width = std::max<std::size_t>(1, std::bit_width(n - 1));
            if (rule == Width::any) width += run.pick(kWidest - width + 1);
            run.tell(fmt::format("gives every symbol {}", counted(width, "bit")));
            Words codewords;
            for (std::size_t i = 0; i < n; ++i)
              codewords.push_back(fmt::format("{:0{}b}", i, width));
            return codewords;
          }};
}

enum class MergedGoes { first, last };

/// Sorts once, then keeps merging the first two nodes of the list.
Answer merge_from_front(const Integers& weights, Sorted how, MergedGoes place, MethodRun& run) {
  if (weights.size() == 1) return Words{"0"};
  struct Subtree {
    std::int64_t weight;
    std::vector<std::size_t> symbols;
  };
  std::deque<Subtree> list;
  for (const std::size_t symbol : symbols_sorted(weights, how))
    list.push_back({weights[symbol], {symbol}});

  Words codewords(weights.size());
  std::vector<std::string> merges;
  while (list.size() > 1) {
    merges.push_back(fmt::format("{} + {}", list[0].weight, list[1].weight));
    Subtree merged{};
    for (const char bit : {'0', '1'}) {
      merged.weight += list.front().weight;
      for (const std::size_t symbol : list.front().symbols) {
        codewords[symbol].insert(0, 1, bit);
        merged.symbols.push_back(symbol);
      }
      list.pop_front();
    }
    list.insert(place == MergedGoes::first ? list.begin() : list.end(), std::move(merged));
  }
  run.tell("merges " + join(merges, ", then "));
  return codewords;
}

WrongMethod merges_largest() {
  return {"merges_largest", "merge the two heaviest nodes",
          "Each merge adds a bit to every symbol in it. Which symbols can best afford that, and "
          "which end does your queue give you?",
          [](const Instance& instance, MethodRun& run) {
            // The merge of the two heaviest is the heaviest again, so it belongs at the front.
            return merge_from_front(weights_of(instance), Sorted::heaviest_first, MergedGoes::first,
                                    run);
          }};
}

WrongMethod no_reinsert(MergedGoes place) {
  return {"no_reinsert",
          fmt::format("sort once and put each merged node {}, whatever it weighs",
                      place == MergedGoes::first ? "first" : "last"),
          "After a merge, are the first two nodes of your list still the two lightest?",
          [place](const Instance& instance, MethodRun& run) {
            return merge_from_front(weights_of(instance), Sorted::lightest_first, place, run);
          }};
}

}  // namespace

std::vector<WrongMethod> wrong_methods() {
  return {shannon_fano(Cut::most_even),       shannon_fano(Cut::first_reaching_half),
          shannon_fano(Cut::last_below_half), fixed_length(Width::narrowest),
          fixed_length(Width::any),           merges_largest(),
          no_reinsert(MergedGoes::first),     no_reinsert(MergedGoes::last)};
}

}  // namespace algograde::problems::huffman
