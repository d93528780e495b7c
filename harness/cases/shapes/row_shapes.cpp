#include <algorithm>

#include "harness/cases/shapes/shapes.hpp"
#include "harness/problem/model/rows.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {

Data with_repeated_rows(const Type& record, Data fields, Random& random) {
  const std::vector<std::size_t> lists = free_lists(record);
  const bool keeps_order = std::ranges::any_of(
      lists, [&](std::size_t field) { return record.parts[field].type.sorted; });
  const std::int64_t copies = random.between(2, 4);
  const std::uint64_t seed = random.next();
  for (const std::size_t field : lists) {
    Rows rows(fields[field].size());
    for (std::size_t row = 0; row < rows.size(); ++row) rows[row] = row - row % copies;
    // With the same seed, columns of the same length stay side by side.
    if (!keeps_order) Random(seed).shuffle(rows);
    fields = fields.with(field, rearranged(fields[field], rows));
  }
  return fields;
}

std::int64_t rows_to_spare(const InstanceShape& shape, const Data& fields, std::size_t field) {
  const Length& length = shape.type.parts[field].type.length;
  const Scope scope = Scope::of(shape.type, fields);
  if (!length.named) return std::ssize(fields[field]) - scope.range_of(length.own).min;
  return scope.value({length.named->slot}) - scope.range_of(shape.slots[length.named->slot]).min;
}

}  // namespace algograde
