#pragma once

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "harness/base/support/random.hpp"
#include "harness/problem/compiled/built_in.hpp"
#include "tests/support/printing.hpp"

namespace algograde {

inline const BuiltInProblem& built_in(const std::string& id) {
  const auto found = std::ranges::find(built_in_problems(), id, &BuiltInProblem::id);
  if (found == built_in_problems().end()) throw std::invalid_argument("no problem is called " + id);
  return *found;
}

/// For huffman, wis and optimal_bst.
inline Instance weighted(const Integers& weights) { return Items{weights.size(), weights}; }

inline Instance sack(std::int64_t capacity, const Integers& values, const Integers& weights) {
  return Items{weights.size(), capacity, values, weights};
}

inline Instance jobs(const Integers& weights, const Integers& lengths) {
  return Items{weights.size(), weights, lengths};
}

/// With `n` rows of numbers up to `most`, or as near to that as the problem's ranges allow.
inline Instance random_instance(const BuiltInProblem& problem, std::int64_t n, std::int64_t most,
                                Random& random) {
  Items fields = {n};
  for (std::size_t f = 1; f < problem.fields.size(); ++f) {
    const BuiltInProblem::Field& field = problem.fields[f];
    const bool is_capacity = field.name == "capacity";
    const std::int64_t high = std::clamp(is_capacity ? most * n / 2 : most, field.min, field.max);
    Integers numbers(is_capacity ? 1 : n);
    for (std::int64_t& number : numbers) number = random.between(field.min, high);
    fields.push_back(is_capacity ? Data(numbers[0]) : Data(numbers));
  }
  return fields;
}

inline double as_real(const Value& value) {
  return std::visit([](auto number) { return static_cast<double>(number); }, value);
}

inline bool values_agree(const Value& a, const Value& b) {
  if (std::holds_alternative<Int128>(a)) return a == b;
  return std::abs(as_real(a) - as_real(b)) <= kTolerance * std::max(1.0, as_real(b));
}

/// What the judge says of an answer; empty if it accepts it.
inline std::string judged(const std::string& id, const Instance& instance, const Answer& answer,
                          const IndexBase& base = {}) {
  const BuiltInProblem& problem = built_in(id);
  if (const auto reason = problem.why_illegal(instance, answer, base)) return *reason;
  const Value value = problem.value_of(instance, answer);
  const Value best = problem.best_value(instance);
  return values_agree(value, best) ? "" : problem.compare(value, best);
}

}  // namespace algograde
