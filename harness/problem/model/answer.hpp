#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/model/comparison.hpp"
#include "harness/problem/model/shape.hpp"

namespace algograde {

/// What an answer is worth: exact for all problems but those that state a tolerance.
using Value = std::variant<Int128, double>;

/// Which value is right.
enum class Goal { least, greatest, any };

inline std::string to_decimal(const Value& value) {
  return std::visit([](auto number) { return to_decimal(number); }, value);
}

inline double as_double(const Value& value) {
  return std::visit([](auto number) { return static_cast<double>(number); }, value);
}

/// Whether people count positions from 0 or from 1. Compiled-in problems always count from 0. A
/// textbook may also call the positions by letters, and have probabilities for weights.
struct IndexBase {
  std::int64_t first = 0;
  std::shared_ptr<const Words> names;
  int decimals = 0;  ///< with 2, the weight 25 stands for 0.25

  /// A position as the reader calls it.
  std::string name(std::int64_t index) const;
  std::string name(std::size_t index) const { return name(static_cast<std::int64_t>(index)); }
  /// The same for a picture, where a number needs a sign to tell it from a weight: "#3".
  template <typename Index>
  std::string tag(Index index) const {
    return (names ? "" : "#") + name(index);
  }

  /// A weight, or a sum of weights, as the reader writes it.
  double scaled(double weight) const;
  std::string amount(const Value& weight) const;
};

/// In an answer of indices, "no index", such as the root's parent. It is -1 in either base.
constexpr std::int64_t kNoIndex = -1;

/// What is wrong with an answer to one instance, whatever the problem: a length, an index out of
/// range, NaN.
std::optional<std::string> why_malformed(const Type& type, const InstanceShape& shape,
                                         const Instance& instance, const Answer& answer,
                                         const IndexBase& base);

bool has_indices(const Type& type);
/// Renumbers the indices, if it has any. kNoIndex stays.
Answer rebased(const Type& type, const Answer& answer, const IndexBase& from, const IndexBase& to);

/// The largest size of any number in the answer.
Int128 largest_number_in(const Type& type, const Answer& answer);

}  // namespace algograde
