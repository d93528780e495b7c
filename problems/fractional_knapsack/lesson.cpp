#include <fmt/format.h>

#include "algograde/reference/fractional_knapsack.hpp"
#include "problems/fractional_knapsack/problem.hpp"

namespace algograde::problems::fractional_knapsack {
namespace {

std::string exactly(const reference::Fraction& number) {
  const std::string numerator = to_decimal(number.numerator());
  return number.denominator() == 1 ? numerator : numerator + "/" + to_decimal(number.denominator());
}

Step ratios_step(const Instance& instance, const reference::Load& load, const IndexBase& base) {
  Table table = {{"Item", "Value", "Weight", "Value per weight"}};
  for (const std::size_t item : load.order) {
    const std::int64_t value = values_of(instance)[item];
    const std::int64_t weight = weights_of(instance)[item];
    table.rows.push_back({{base.name(item)},
                          {std::to_string(value)},
                          {std::to_string(weight)},
                          {fmt::format("{:.4f}", reference::Fraction(value, weight).to_double())}});
  }
  return {"Sort by value per weight",
          "Room is limited, so the best item is the one that earns most for each unit of it.",
          std::move(table)};
}

Step filling_step(const Instance& instance, const reference::Load& load, const IndexBase& base) {
  Table table = {{"Item", "Room before", "Weight taken", "Fraction", "Value gained"}};
  std::int64_t room = capacity_of(instance);
  for (const std::size_t item : load.order) {
    const std::int64_t taken = load.taken[item];
    const std::int64_t weight = weights_of(instance)[item];
    table.rows.push_back({{base.name(item)},
                          {std::to_string(room)},
                          {std::to_string(taken)},
                          {exactly({taken, weight}), taken > 0},
                          {exactly({Int128{values_of(instance)[item]} * taken, weight})}});
    room -= taken;
  }
  return {"Fill the sack",
          "Take whole items in that order while they fit, then as much of the next as there is "
          "room for.",
          std::move(table)};
}

Step load_step(const Instance& instance, const reference::Load& load, const IndexBase& base) {
  std::string worth = exactly(load.value);
  if (load.value.denominator() != 1)
    worth += ", or " + to_decimal(load.value.to_double()) + " as a decimal";
  return {
      .title = "The load",
      .text = fmt::format("The load is worth {}. No exchange can improve it: nothing left outside "
                          "earns more per weight than anything inside.",
                          worth),
      .picture = draw(instance, solve(instance), nullptr, base)};
}

}  // namespace

Lesson lesson(const Instance& instance, const IndexBase& base) {
  const reference::Load load = reference::fractional_knapsack(
      values_of(instance), weights_of(instance), capacity_of(instance));
  return {ratios_step(instance, load, base), filling_step(instance, load, base),
          load_step(instance, load, base)};
}

}  // namespace algograde::problems::fractional_knapsack
