#include "harness/problem/model/rows.hpp"

#include <algorithm>
#include <string>

namespace algograde {
namespace {

template <typename Test>
std::vector<std::size_t> fields_where(const Type& record, Test test) {
  std::vector<std::size_t> found;
  for (std::size_t field = 0; field < record.parts.size(); ++field) {
    if (test(record.parts[field].type)) found.push_back(field);
  }
  return found;
}

template <typename List>
List picked(const List& all, const Rows& rows) {
  List some;
  some.reserve(rows.size());
  for (const std::size_t row : rows) some.push_back(all[row]);
  return some;
}

}  // namespace

Data rearranged(const Data& column, const Rows& rows) {
  if (!column.is_sequence()) return picked(column.text(), rows);
  if (column.has_integers()) return picked(column.integers(), rows);
  return picked(column.items(), rows);
}

Data without_named_rows(const Type& type, const Data& value, std::size_t slot, std::int64_t first,
                        std::int64_t count) {
  if (type.is_length && type.values.slot == slot) return value.integer() - count;
  if (type.is(Type::Kind::choice)) return value;
  const auto uses_length = [&](const Type& part) {
    return part.length.named && part.length.named->slot == slot;
  };
  Data kept = value;
  if (uses_length(type))
    kept = value.without(std::min(first, static_cast<std::int64_t>(value.size()) - count), count);
  if (std::ranges::none_of(type.parts,
                           [&](const Field& part) { return part.type.holds(uses_length); }))
    return kept;
  Items items = kept.items();
  for (std::size_t i = 0; i < items.size(); ++i)
    items[i] = without_named_rows(type.parts[type.is(Type::Kind::record) ? i : 0].type, items[i],
                                  slot, first, count);
  return items;
}

Data without_rows_of(const Type& record, const Data& fields, std::size_t field, std::int64_t first,
                     std::int64_t count) {
  if (count <= 0) return fields;
  const std::optional<Relative>& named = record.parts[field].type.length.named;
  return named ? without_named_rows(record, fields, named->slot, first, count)
               : fields.with(field, fields[field].without(first, count));
}

std::vector<std::size_t> free_texts(const Type& record) {
  return fields_where(record, [](const Type& type) {
    return type.is(Type::Kind::text) && !type.is_ranked && !type.is_character && !type.sorted &&
           !type.distinct && type.values.range.max > type.values.range.min;
  });
}

std::vector<std::size_t> free_lists(const Type& record) {
  return fields_where(record, [](const Type& type) {
    return type.is(Type::Kind::list) && !type.is_linked && !type.distinct && !type.prefix_free &&
           !type.is_list_of(Type::Kind::choice);
  });
}

std::vector<std::size_t> vertex_fields(const Type& record) {
  if (!record.graph) return {};
  const Quantity& ends = entry_type(record, record.graph->from).values;
  return fields_where(record, [&](const Type& type) {
    return type.is(Type::Kind::integer) && !type.is_length && type.values.at_most == ends.at_most &&
           type.values.range.min == ends.range.min;
  });
}

}  // namespace algograde
