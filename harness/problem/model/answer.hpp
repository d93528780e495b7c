#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "harness/base/support/numbers.hpp"

namespace algograde {

using Integers = std::vector<std::int64_t>;
using Reals = std::vector<double>;
using Words = std::vector<std::string>;

/// What a solution gives back. A single number or word is a list of one.
using Answer = std::variant<Integers, Reals, Words>;

/// What an answer is worth: exact for all problems but those that state a tolerance.
using Value = std::variant<Int128, double>;

inline std::string to_decimal(const Value& value) {
  return std::visit([](auto number) { return to_decimal(number); }, value);
}

inline double as_double(const Value& value) {
  return std::visit([](auto number) { return static_cast<double>(number); }, value);
}

inline std::size_t size_of(const Answer& answer) {
  return std::visit([](const auto& items) { return items.size(); }, answer);
}

/// Whether people count positions from 0 or from 1. Oracles always count from 0.
struct IndexBase {
  std::int64_t first = 0;

  /// A position as the reader counts it.
  std::string name(std::int64_t index) const { return std::to_string(index + first); }
  std::string name(std::size_t index) const { return name(static_cast<std::int64_t>(index)); }
};

/// In an answer of indices, "no index", such as the root's parent. It is -1 in either base.
constexpr std::int64_t kNoIndex = -1;

}  // namespace algograde
