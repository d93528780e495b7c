#include "harness/cases/domain.hpp"

#include "harness/problem/model/violation.hpp"

namespace algograde {

std::optional<std::string> Domain::refusal_of(const Instance& input) const {
  if (!rule) return std::nullopt;
  for (const Instance& instance : shape.split(input)) {
    if (auto reason = rule(instance)) return reason;
  }
  return std::nullopt;
}

bool Domain::allows(const Instance& input) const {
  return !violation_in(shape, input) && !refusal_of(input);
}

}  // namespace algograde
