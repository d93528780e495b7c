#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "harness/cases/shrinking/move.hpp"
#include "harness/problem/model/numbers_in.hpp"

namespace algograde {
namespace {

struct Cell {
  std::size_t slot = 0;
  std::int64_t number = 0;
};

/// None for an instance that is too large to try number by number.
std::vector<Cell> cells_of(const PassInput& input) {
  std::vector<Cell> cells;
  if (input.changes != Changes::any || input.instance.cells() > kFewCells) return cells;
  for_each_number(input.domain.shape, input.instance, [&](std::size_t slot, std::int64_t number) {
    cells.push_back({slot, number});
  });
  return cells;
}

/// A way to make one number simpler. A real changes in its last decimal place, so it gains no
/// digits.
struct Lowering {
  enum class Kind { to_zero, round_off, divide, subtract };
  Kind kind = Kind::to_zero;
  std::int64_t amount = 0;

  std::int64_t applied_to(const Slot& slot, std::int64_t number) const {
    const std::int64_t place = last_place(slot, number);
    const std::int64_t digits = number / place;
    if (kind == Kind::round_off)
      return place < power_of_ten(slot.decimals) ? digits / 10 * 10 * place : number;
    if (kind == Kind::divide) return digits / amount * place;
    if (kind == Kind::to_zero || amount >= std::abs(digits)) return 0;
    return (digits > 0 ? digits - amount : digits + amount) * place;
  }
};

Lowering subtraction(std::int64_t bit) {
  return {Lowering::Kind::subtract, std::int64_t{1} << bit};
}

std::int64_t top_bit_of(const PassInput& input, Cell cell) {
  return top_bit(cell.number / last_place(input.domain.shape.slots[cell.slot], cell.number));
}

/// Lowers each number for which `is_chosen` holds, given its slot and its position among all.
template <typename IsChosen>
Move lowering_move(const PassInput& input, MoveKey key, Lowering lowering, IsChosen is_chosen) {
  const auto make = [&shape = input.domain.shape, instance = input.instance, lowering, is_chosen] {
    std::int64_t position = 0;
    return with_numbers(shape, instance, [&](std::size_t slot, std::int64_t number) {
      return is_chosen(slot, position++) ? lowering.applied_to(shape.slots[slot], number) : number;
    });
  };
  return {key, make,
          lowering.kind == Lowering::Kind::divide || lowering.kind == Lowering::Kind::round_off};
}

}  // namespace

std::vector<Move> lower_columns(const PassInput& input) {
  const std::vector<Slot>& slots = input.domain.shape.slots;
  const std::vector<Cell> cells = cells_of(input);
  const bool has_reals =
      std::ranges::any_of(slots, [](const Slot& slot) { return slot.decimals > 0; });
  std::vector<Move> moves;
  // The first target is all slots together.
  for (std::int64_t target = -1; target < std::ssize(slots) && input.changes == Changes::any;
       ++target) {
    if (target >= 0 && slots[target].is_length()) continue;
    const auto is_chosen = [target](std::size_t slot, std::int64_t /*position*/) {
      return target < 0 || static_cast<std::int64_t>(slot) == target;
    };
    moves.push_back(lowering_move(input, {target, 0, 0}, {}, is_chosen));
    if (has_reals)
      moves.push_back(lowering_move(input, {target, 1, 0}, {Lowering::Kind::round_off}, is_chosen));
    for (const std::int64_t divisor : {1000, 10, 2})
      moves.push_back(lowering_move(input, {target, 2, -divisor}, {Lowering::Kind::divide, divisor},
                                    is_chosen));
    std::int64_t top = -1;
    for (const Cell cell : cells)
      top = is_chosen(cell.slot, 0) ? std::max(top, top_bit_of(input, cell)) : top;
    for (std::int64_t bit = top; bit >= 0; --bit)
      moves.push_back(lowering_move(input, {target, 3, -bit}, subtraction(bit), is_chosen));
  }
  return moves;
}

std::vector<Move> lower_numbers(const PassInput& input) {
  const std::vector<Cell> cells = cells_of(input);
  std::vector<Move> moves;
  for (std::int64_t at = 0; at < std::ssize(cells); ++at) {
    if (cells[at].number == 0) continue;
    const auto is_chosen = [at](std::size_t /*slot*/, std::int64_t position) {
      return position == at;
    };
    moves.push_back(lowering_move(input, {at, 0, 0}, {}, is_chosen));
    if (input.domain.shape.slots[cells[at].slot].decimals > 0)
      moves.push_back(lowering_move(input, {at, 1, 0}, {Lowering::Kind::round_off}, is_chosen));
    for (std::int64_t bit = top_bit_of(input, cells[at]); bit >= 0; --bit)
      moves.push_back(lowering_move(input, {at, 2, -bit}, subtraction(bit), is_chosen));
  }
  return moves;
}

std::vector<Move> lower_pairs(const PassInput& input) {
  constexpr std::int64_t kMostCells = 12;
  constexpr std::int64_t kTrialStep = -100;
  const std::vector<Cell> cells = cells_of(input);
  std::vector<Move> moves;
  for (std::int64_t a = 0; a < std::ssize(cells) && std::ssize(cells) <= kMostCells; ++a) {
    for (std::int64_t b = 0; b < a; ++b) {
      const auto is_chosen = [a, b](std::size_t /*slot*/, std::int64_t position) {
        return position == a || position == b;
      };
      moves.push_back(lowering_move(input, {a, b, kTrialStep}, subtraction(0), is_chosen));
      // Larger steps are tried only for a pair that has just taken one.
      if (input.resumes_at[0] != a || input.resumes_at[1] != b) continue;
      for (std::int64_t bit = top_bit_of(input, cells[a]); bit >= 0; --bit)
        moves.push_back(lowering_move(input, {a, b, -bit}, subtraction(bit), is_chosen));
    }
  }
  return moves;
}

}  // namespace algograde
