#include "problems/huffman/problem.hpp"

#include "algograde/reference/huffman.hpp"
#include "harness/problem/compiled/greedy.hpp"

namespace algograde::problems::huffman {
namespace {

// The weights then sum to less than 2^63.
constexpr std::int64_t kMostSymbols = 2'000'000;
constexpr std::int64_t kMostWeight = 1'000'000'000'000;

Answer solve(const Instance& instance) {
  return reference::huffman_by_two_queues(weights_of(instance)).codewords;
}

Value best_value(const Instance& instance) { return reference::huffman_cost(weights_of(instance)); }

/// The weight of the last merge.
Int128 largest_intermediate(const Instance& instance) { return sum_of(weights_of(instance)); }

}  // namespace

BuiltInProblem problem() {
  return {
      .id = "huffman",
      .fields = {{"n", 1, kMostSymbols}, {"weights", 0, kMostWeight}},
      .goal = Goal::least,
      .solve = solve,
      .best_value = best_value,
      .why_illegal = reason_from<broken_rule>,
      .value_of = value_of,
      .compare = compare,
      .other_convention = other_convention,
      .largest_intermediate = largest_intermediate,
      .wrong_methods = wrong_methods(),
      .lesson = lesson,
      .draw = draw,
  };
}

}  // namespace algograde::problems::huffman
