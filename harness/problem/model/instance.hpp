#pragma once

#include <cstdint>
#include <vector>

namespace algograde {

using Column = std::vector<std::int64_t>;

/// One input to a problem: a column for each field of its InstanceShape, in that order. A scalar is
/// a column of one number.
struct Instance {
  std::vector<Column> fields;

  std::int64_t scalar(std::size_t field) const { return fields[field].front(); }
  const Column& column(std::size_t field) const { return fields[field]; }

  /// How many numbers it holds in all.
  std::size_t cells() const {
    std::size_t total = 0;
    for (const Column& field : fields) total += field.size();
    return total;
  }

  bool operator==(const Instance&) const = default;
};

}  // namespace algograde
