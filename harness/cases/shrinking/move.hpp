#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "harness/cases/domain.hpp"

namespace algograde {

/// Up to this many numbers, each row and each number is tried by itself.
constexpr std::size_t kFewCells = 120;

/// Where a move stands in its pass. It means the same for the next, smaller instance, so that the
/// search goes on from there and does not repeat what has just failed.
using MoveKey = std::array<std::int64_t, 3>;
constexpr MoveKey kFirstMove = {-1, INT64_MIN, INT64_MIN};

/// One way to make an instance simpler.
struct Move {
  MoveKey key;
  /// The result may break the limits; it is checked afterwards.
  std::function<std::optional<Instance>()> make;
  bool is_worth_repeating = false;
};

/// What the shrinker may do to an instance.
enum class Changes {
  any,
  whole_instances,  ///< drop some of an input's instances, or ask the generator for others
};

struct PassInput {
  const Domain& domain;
  Instance instance;
  Changes changes;
  MoveKey resumes_at;
};

// The passes. Each gives its moves with rising keys.

/// Bisects on the number of rows, which finds the size of a fixed array in a few tries.
std::vector<Move> shorten_lists(const PassInput& input);
std::vector<Move> drop_rows(const PassInput& input);
/// A call that adds can often go only with one that removes.
std::vector<Move> drop_two_calls(const PassInput& input);
/// Two texts that must stay alike can only lose letters together.
std::vector<Move> cut_two_texts(const PassInput& input);
/// Renumbers, merges and drops the vertices of a graph.
std::vector<Move> change_vertices(const PassInput& input);
/// A small graph may fail with one edge less only under other weights.
std::vector<Move> reweigh_smaller_graphs(const PassInput& input);

/// Dropping rows ends at an instance whose every row is needed, which need not be the smallest: a
/// wrong greedy rule often needs other numbers to fail with fewer rows.
std::vector<Move> draw_afresh(const PassInput& input);
/// A large graph or text is costly to try and hardly ever fails without its structure, so smaller
/// ones of all shapes are tried first.
std::vector<Move> draw_smaller_shapes(const PassInput& input);
std::vector<Move> generate_afresh(const PassInput& input);

/// Changes every number of one slot, or of all together, which keeps their proportions.
std::vector<Move> lower_columns(const PassInput& input);
std::vector<Move> lower_numbers(const PassInput& input);
/// Two numbers that must stay equal, or one apart, can only move together.
std::vector<Move> lower_pairs(const PassInput& input);

/// The exponent of the largest power of two in a number, or -1 for 0. Steps of falling powers of
/// two, each taken if the instance still fails, are a bisection.
inline std::int64_t top_bit(std::int64_t number) {
  return static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(std::abs(number)))) -
         1;
}

/// The power of ten that a real's last decimal place stands for in its slot's steps. 1 for others.
inline std::int64_t last_place(const Slot& slot, std::int64_t number) {
  std::int64_t place = 1;
  for (int digit = 0; digit < slot.decimals && number % (10 * place) == 0; ++digit) place *= 10;
  return place;
}

}  // namespace algograde
