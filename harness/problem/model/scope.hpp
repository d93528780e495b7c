#pragma once

#include <cstdint>
#include <optional>

#include "harness/problem/model/type.hpp"

namespace algograde {

/// The earlier numbers that a walk has passed, which later limits and lengths may refer to.
class Scope {
 public:
  /// With all the fields of a record.
  static Scope of(const Type& record, const Data& fields);

  /// Call this with each field of a record in turn.
  void note(const Type& type, const Data& value);
  void set(std::size_t slot, Data value);
  /// On entering a record anew.
  void forget(const Type& record);

  bool knows(std::size_t slot) const;
  std::int64_t value(Relative relative, std::size_t row = 0) const;
  /// The quantity's range, narrowed by the numbers that it depends on.
  Range range_of(const Quantity& quantity, std::size_t row = 0) const;
  /// Whether that range depends on the row.
  bool differs_by_row(const Quantity& quantity) const;
  /// The length that a list or a text must have, where that is settled.
  std::optional<std::int64_t> length(const Length& length) const;
  /// For readers of forms that leave a named length out: the first list that uses it gives it.
  void learn(const Length& length, std::size_t size);

 private:
  Items values_;  ///< by slot: a number, or a column of them
};

}  // namespace algograde
