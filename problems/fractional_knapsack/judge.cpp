#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "algograde/reference/fractional_knapsack.hpp"
#include "harness/base/support/text.hpp"
#include "problems/fractional_knapsack/problem.hpp"

namespace algograde::problems::fractional_knapsack {
namespace {

/// A further sentence where a total misses its mark by so little that the method is likely right.
std::string rounding_advice(double total, double mark) {
  constexpr double kNearMiss = 100 * kTolerance;
  if (std::abs(total - mark) > kNearMiss * std::max(1.0, mark)) return "";
  return " Such a small gap often means that digits were lost. Keep fractions in a double.";
}

}  // namespace

// The slack is cut off first, or many slightly negative fractions would add up to real room.
double total_taken(const Integers& amounts, const Reals& fractions) {
  long double total = 0;
  for (std::size_t item = 0; item < fractions.size(); ++item) {
    total += static_cast<long double>(amounts[item]) * std::clamp(fractions[item], 0.0, 1.0);
  }
  return static_cast<double>(total);
}

std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base) {
  const auto& fractions = answer.reals();
  for (std::size_t item = 0; item < fractions.size(); ++item) {
    if (fractions[item] >= -kFractionSlack && fractions[item] <= 1 + kFractionSlack) continue;
    return BrokenRule{fmt::format("The fraction of item {} is {}; it must be from 0 to 1.",
                                  base.name(item), fractions[item]),
                      {item}};
  }
  const double weight = total_taken(weights_of(instance), fractions);
  const auto capacity = static_cast<double>(capacity_of(instance));
  if (weight - capacity > kTolerance * std::max(1.0, capacity)) {
    return BrokenRule{fmt::format("Your load weighs {}; the capacity is {}.{}", to_decimal(weight),
                                  capacity_of(instance), rounding_advice(weight, capacity))};
  }
  return std::nullopt;
}

Value value_of(const Instance& instance, const Answer& answer) {
  return total_taken(values_of(instance), answer.reals());
}

std::string compare(const Value& yours, const Value& best) {
  return fmt::format("Your load is worth {}; the best is worth {}.{}", to_decimal(yours),
                     to_decimal(best), rounding_advice(as_double(yours), as_double(best)));
}

std::optional<std::string> other_convention(const Instance& instance, const Value& given) {
  const double number = as_double(given);
  const double best = reference::fractional_knapsack_value(
                          values_of(instance), weights_of(instance), capacity_of(instance))
                          .to_double();
  if (std::abs(number - best) <= kTolerance * std::max(1.0, best)) return std::nullopt;
  // A whole number is left alone: it is as likely to be the value of a wrong load.
  for (int places = 1; places < 6 && number != std::round(number); ++places) {
    if (parse_real(fmt::format("{:.{}f}", best, places)) == number) {
      return fmt::format("That is the best value rounded to {}. Print more digits.",
                         counted(places, "decimal place"));
    }
  }
  if (parse_real(fmt::format("{:.6g}", best)) == number) {
    return "That is the best value rounded to 6 significant digits. Print more digits.";
  }
  return std::nullopt;
}

}  // namespace algograde::problems::fractional_knapsack
