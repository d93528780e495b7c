#include "harness/problem/model/scope.hpp"

#include <algorithm>

namespace algograde {

Scope Scope::of(const Type& record, const Data& fields) {
  Scope scope;
  for (std::size_t f = 0; f < record.parts.size(); ++f) scope.note(record.parts[f].type, fields[f]);
  return scope;
}

void Scope::note(const Type& type, const Data& value) {
  if (type.is(Type::Kind::integer)) set(type.values.slot, value);
  if (type.is_list_of(Type::Kind::integer)) set(type.item().values.slot, value);
  if (type.length.own.slot != kNoSlot) set(type.length.own.slot, value.size());
}

void Scope::set(std::size_t slot, Data value) {
  constexpr std::size_t kUsualSlots = 4;
  if (slot == kNoSlot) return;
  if (slot >= values_.size()) values_.resize(slot + kUsualSlots);
  values_[slot] = std::move(value);
}

void Scope::forget(const Type& record) {
  for (const Field& field : record.parts) {
    if (field.type.is_length) set(field.type.values.slot, {});
  }
}

bool Scope::knows(std::size_t slot) const {
  return slot < values_.size() && values_[slot].is_integer();
}

std::int64_t Scope::value(Relative relative, std::size_t row) const {
  const Data& known = values_.at(relative.slot);
  return (known.is_integer() ? known.integer() : known.integers().at(row)) + relative.offset;
}

Range Scope::range_of(const Quantity& quantity, std::size_t row) const {
  Range range = quantity.range;
  if (quantity.at_least) range.min = std::max(range.min, value(*quantity.at_least, row));
  if (quantity.at_most) range.max = std::min(range.max, value(*quantity.at_most, row));
  return range;
}

bool Scope::differs_by_row(const Quantity& quantity) const {
  const auto is_column = [&](const std::optional<Relative>& bound) {
    return bound && values_.at(bound->slot).cells() > 1;
  };
  return is_column(quantity.at_least) || is_column(quantity.at_most);
}

std::optional<std::int64_t> Scope::length(const Length& length) const {
  if (length.is_fixed()) return length.own.range.min;
  if (length.named && knows(length.named->slot)) return value(*length.named);
  return std::nullopt;
}

void Scope::learn(const Length& length, std::size_t size) {
  if (length.named && !knows(length.named->slot))
    set(length.named->slot, static_cast<std::int64_t>(size) - length.named->offset);
}

}  // namespace algograde
