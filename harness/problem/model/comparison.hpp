#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "harness/problem/model/type.hpp"

namespace algograde {

/// How far a real number may be from the right one. The larger of the two holds.
struct Tolerance {
  double absolute = 1e-6;
  double relative = 1e-6;

  bool accepts(double given, double right) const {
    return std::abs(given - right) <= std::max(absolute, relative * std::abs(right));
  }
};

/// The order of `sorted`. Texts go by length and then by their alphabet, and sequences item by
/// item.
bool precedes(const Type& type, const Data& a, const Data& b);
/// The rows of a list that equal an earlier one, rising.
std::vector<std::size_t> repeated_rows(const Type& item, const Data& list);
/// Stable.
Data sorted_list(const Type& item, const Data& list);

/// A sentence on the first place where an answer is not the right one, if there is such a place.
std::optional<std::string> first_difference(const Type& type, const Answer& yours,
                                            const Answer& right, Tolerance tolerance);

}  // namespace algograde
