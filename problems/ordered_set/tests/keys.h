#pragma once

#include <vector>

#include "ordered_set.h"

// In a namespace of their own, these names cannot clash with a solution's.
namespace course_tests {

using Keys = std::vector<int>;

// The results become plain values, so that no type of the solution's takes part in a comparison.
inline Keys keys_of(const OrderedSet& set) { return set.in_order(); }
inline int size_of(const OrderedSet& set) { return static_cast<int>(set.size()); }

inline void fill(OrderedSet& set, const Keys& keys) {
  for (const int key : keys) set.insert(key);
}

}  // namespace course_tests
