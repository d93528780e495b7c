#include <fmt/format.h>

#include "problems/wis/problem.hpp"

namespace algograde::problems::wis {

std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base) {
  std::vector<bool> taken(weights_of(instance).size());
  for (const std::size_t vertex : answer.integers()) {
    if (taken[vertex]) {
      return BrokenRule{fmt::format("Index {} appears more than once.", base.name(vertex)),
                        {vertex}};
    }
    taken[vertex] = true;
  }
  for (std::size_t right = 1; right < taken.size(); ++right) {
    const std::size_t left = right - 1;
    if (taken[left] && taken[right]) {
      return BrokenRule{
          fmt::format("Indices {} and {} are adjacent.", base.name(left), base.name(right)),
          {left, right}};
    }
  }
  return std::nullopt;
}

Value value_of(const Instance& instance, const Answer& answer) {
  Int128 weight = 0;
  for (const std::int64_t vertex : answer.integers()) weight += weights_of(instance)[vertex];
  return weight;
}

std::string compare(const Value& yours, const Value& best) {
  return fmt::format("Your set weighs {}; the best weighs {}.", to_decimal(yours),
                     to_decimal(best));
}

}  // namespace algograde::problems::wis
