#include "harness/problem/model/shape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

/// Fills the table of slots.
class SlotFinder {
 public:
  explicit SlotFinder(std::vector<Slot>& slots) : slots_(slots) {}

  void visit(const Type& type, const std::string& name) {
    if (type.is_tag || type.link != Type::Link::none) return;
    switch (type.kind) {
      case Type::Kind::integer:
      case Type::Kind::real:
        add(type.values, name, Slot::Role::number).decimals = type.decimals;
        return;
      case Type::Kind::boolean:
        add(type.values, name, Slot::Role::flag);
        return;
      case Type::Kind::optional:
        add(type.values, name + ".present", Slot::Role::flag);
        return visit(type.item(), name);
      case Type::Kind::record:
        return visit_record(type, name);
      case Type::Kind::choice:
        return visit_calls(type);
      case Type::Kind::text:
      case Type::Kind::list:
        return visit_sequence(type, name);
    }
  }

 private:
  Slot& add(const Quantity& quantity, const std::string& name, Slot::Role role) {
    if (quantity.slot >= slots_.size()) slots_.resize(quantity.slot + 1);
    return slots_[quantity.slot] = {quantity, name, role, lengths_.empty()};
  }

  void visit_record(const Type& record, const std::string& name) {
    for (const Field& field : record.parts)
      visit(field.type, name.empty() ? field.name : name + "." + field.name);
    if (!record.graph) return;
    const Quantity& ends = entry_type(record, record.graph->from).values;
    slots_[ends.slot].role = Slot::Role::vertex;
    slots_[entry_type(record, record.graph->to).values.slot].role = Slot::Role::vertex;
    slots_[record.parts[record.graph->from.field].type.length.named->slot].counts_edges = true;
    if (Slot& vertices = slots_[ends.at_most->slot]; !vertices.is_length())
      vertices.role = Slot::Role::vertices;
  }

  void visit_calls(const Type& choice) {
    // A number of the constructor's is most likely a capacity, or the number of elements.
    for (Slot& slot : slots_) {
      if (slot.is(Slot::Role::number) && slot.is_single && slot.decimals == 0 &&
          slot.range.min >= 0)
        slot.role = Slot::Role::vertices;
    }
    add(choice.values, "mix", Slot::Role::mix);
    for (const auto& [method, call] : choice.parts) {
      visit_record(call, method);
      for (const auto& [name, type] : call.parts) {
        const std::optional<Relative>& bound = type.values.at_most;
        if (bound && slots_[bound->slot].is_count())
          slots_[type.values.slot].role = Slot::Role::vertex;
      }
    }
  }

  void visit_sequence(const Type& type, const std::string& name) {
    if (type.is_ranked) {
      add(type.values, name, Slot::Role::word);
      return;
    }
    const std::size_t slot = type.length.named ? type.length.named->slot : type.length.own.slot;
    if (type.has_item_per_instance) {
      slots_[slot].role = Slot::Role::instances;
      return visit(type.item(), "");
    }
    if (type.is_list_of(Type::Kind::choice)) {
      add(type.length.own, name, Slot::Role::length).counts_calls = true;
    } else if (type.length.is_free()) {
      add(type.length.own, name + "." + unused_length_name(name), Slot::Role::length);
    }
    if (slot != kNoSlot)
      slots_[slot].role = slots_[slot].is_single ? Slot::Role::length : Slot::Role::row_length;
    lengths_.push_back(slot);
    for (const std::size_t outer : lengths_) {
      if (outer != kNoSlot)
        slots_[outer].dimensions = std::max(slots_[outer].dimensions, lengths_.size());
    }
    if (type.is(Type::Kind::text)) {
      add(type.values, name, Slot::Role::letter);
    } else {
      visit(type.item(), name);
      if (type.prefix_free) slots_[type.item().values.slot].role = Slot::Role::codeword;
    }
    lengths_.pop_back();
  }

  std::string unused_length_name(const std::string& owner) const {
    std::string name = "length";
    while (std::ranges::count(slots_, fmt::format("{}.{}", owner, name), &Slot::name) > 0)
      name.insert(0, "inner_");
    return name;
  }

  std::vector<Slot>& slots_;
  std::vector<std::size_t> lengths_;  ///< the slots of the lists around the type being visited
};

}  // namespace

InstanceShape::InstanceShape(Type record) : type(std::move(record)) {
  SlotFinder(slots).visit(type, "");
  for (Slot& slot : slots) slot.is_position = slot.at_most && slots[slot.at_most->slot].is_count();
}

bool InstanceShape::repeats() const {
  return type.parts.size() == 2 && type.parts[1].type.has_item_per_instance;
}

Items InstanceShape::split(const Instance& input) const {
  return repeats() ? input[1].items() : Items(1, input);
}

Instance InstanceShape::joined(Items instances) const {
  if (!repeats()) return instances.at(0);
  const std::size_t count = instances.size();
  return Items{count, std::move(instances)};
}

std::optional<std::size_t> InstanceShape::find(std::string_view name) const {
  const auto found = std::ranges::find(slots, name, &Slot::name);
  return found == slots.end() ? std::nullopt : std::optional<std::size_t>(found - slots.begin());
}

std::size_t InstanceShape::size_slot() const {
  const auto found = std::ranges::find(slots, Slot::Role::length, &Slot::role);
  return found == slots.end() ? 0 : found - slots.begin();
}

std::int64_t InstanceShape::size_of(const Instance& input) const {
  std::optional<std::int64_t> largest;
  for (const Instance& instance : split(input)) {
    const Scope scope = Scope::of(one(), instance);
    const std::int64_t size = scope.knows(size_slot())
                                  ? scope.value({size_slot()})
                                  : static_cast<std::int64_t>(instance.cells());
    largest = std::max(largest.value_or(size), size);
  }
  return largest.value_or(0);
}

bool InstanceShape::grows_with_size(std::size_t slot) const {
  const std::optional<Relative>& bound = slots[slot].at_most;
  return slot == size_slot() || slots[slot].is_count() || (bound && grows_with_size(bound->slot));
}

std::string InstanceShape::describe(Relative relative) const {
  const std::string& name = slots[relative.slot].name;
  if (relative.offset == 0) return name;
  return fmt::format("{} {} {}", name, relative.offset > 0 ? '+' : '-', std::abs(relative.offset));
}

InstanceShape repeated(const InstanceShape& one, Range count) {
  const Type number{.values = {.slot = one.slots.size(), .range = count}, .is_length = true};
  Type each = list_of(one.type);
  each.length = {.named = Relative{number.values.slot}, .own = {.range = count}};
  each.has_item_per_instance = true;
  Type input = record_of({{"instances", number}, {"each", each}});
  input.layout = {{{{.field = 0}}}, {{{.field = 1}}}};
  return InstanceShape(std::move(input));
}

}  // namespace algograde
