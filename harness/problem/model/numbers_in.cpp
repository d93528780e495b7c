#include "harness/problem/model/numbers_in.hpp"

#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

template <typename Visit>
void visit_numbers(const Type& type, const Data& value, const Visit& visit) {
  if (type.is(Type::Kind::choice)) return visit_numbers(type.chosen(value), value, visit);
  if (type.is_number() || type.is_ranked) {
    if (!type.is_structural()) visit(type.values.slot, type.to_number(value));
  } else if (type.is(Type::Kind::text)) {
    for (const std::int64_t letter : type.letters_of(value.text())) visit(type.values.slot, letter);
  } else if (type.is_list_of(Type::Kind::integer)) {
    for (const std::int64_t number : value.integers()) visit(type.item().values.slot, number);
  } else {
    for (std::size_t i = 0, size = value.size(); i < size; ++i)
      visit_numbers(type.parts[type.is(Type::Kind::record) ? i : 0].type, value[i], visit);
  }
}

class NumberChanger {
 public:
  explicit NumberChanger(const NumberChange& change) : change_(change) {}

  Data changed(const Type& type, const Data& value, std::size_t row) {
    if (type.is_structural()) return value;
    if (type.is(Type::Kind::choice)) return changed(type.chosen(value), value, row);
    if (type.is_number() || type.is_ranked) {
      const std::int64_t before = type.to_number(value);
      const std::int64_t after = changed(type.values, before, row);
      return after == before ? value : type.from_number(after);
    }
    if (type.is(Type::Kind::text))
      return type.text_of(changed(type.values, type.letters_of(value.text())));
    if (type.is_list_of(Type::Kind::integer)) return changed(type.item().values, value.integers());
    const bool is_record = type.is(Type::Kind::record);
    Items items = value.items();
    for (std::size_t i = 0; i < items.size(); ++i) {
      const Type& part = type.parts[is_record ? i : 0].type;
      items[i] = changed(part, items[i], i);
      if (is_record) scope_.note(part, items[i]);
    }
    return items;
  }

 private:
  std::int64_t changed(const Quantity& quantity, std::int64_t number, std::size_t row) const {
    return scope_.range_of(quantity, row).clamp(change_(quantity.slot, number));
  }

  Integers changed(const Quantity& quantity, Integers numbers) const {
    for (std::size_t row = 0; row < numbers.size(); ++row)
      numbers[row] = changed(quantity, numbers[row], row);
    return numbers;
  }

  const NumberChange& change_;
  Scope scope_;
};

}  // namespace

void for_each_number(const InstanceShape& shape, const Instance& instance,
                     const std::function<void(std::size_t slot, std::int64_t number)>& visit) {
  visit_numbers(shape.type, instance, visit);
}

Instance with_numbers(const InstanceShape& shape, const Instance& instance,
                      const NumberChange& change) {
  return NumberChanger(change).changed(shape.type, instance, 0);
}

Instance clamped(const InstanceShape& shape, const Instance& instance) {
  return with_numbers(shape, instance, [](std::size_t, std::int64_t number) { return number; });
}

}  // namespace algograde
