#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/problem/model/type.hpp"

namespace algograde {

/// One quantity of an instance's type, as recipes see it.
struct Slot : Quantity {
  enum class Role {
    number,      ///< an integer or a real
    flag,        ///< a bool, or whether a value is present
    letter,      ///< of a text
    word,        ///< the rank of a short word
    codeword,    ///< the same, in a list that is free of prefixes
    vertex,      ///< one end of a graph's edges
    mix,         ///< which alternative each call of a sequence is
    vertices,    ///< how many a graph or an object has, unless that is a length too
    length,      ///< grows with the instance
    row_length,  ///< of something within a list; it does not grow
    instances,   ///< how many one input holds
  };

  std::string name;  ///< `n`, `points.x`, `rows.length`
  Role role = Role::number;
  bool is_single = true;  ///< an instance has one of it
  bool counts_edges = false;
  bool counts_calls = false;
  bool is_position = false;  ///< a number that a count bounds, as a source vertex or an index is
  int decimals = 0;
  /// For a length: how many lists and texts lie within one another where it is used.
  std::size_t dimensions = 1;

  bool is(Role other) const { return role == other; }
  /// Whether changing it changes how much of something there is, and nothing else.
  bool is_amount() const { return is(Role::number) && !is_position; }
  bool is_whole_amount() const { return is_amount() && decimals == 0; }
  /// Whether it says how many of something an instance has.
  bool is_count() const { return is(Role::length) || is(Role::vertices); }
  /// Whether some list or text is as long as it says.
  bool is_length() const { return role >= Role::length; }
};

/// What the inputs of a problem look like: a record, and a table of its quantities.
struct InstanceShape {
  Type type = record_of({});
  std::vector<Slot> slots;

  InstanceShape() = default;
  /// The type's quantities must have the slots 0, 1, 2 and so on.
  explicit InstanceShape(Type record);

  /// Whether an input is a count and then that many instances.
  bool repeats() const;
  /// The record of one instance.
  const Type& one() const { return repeats() ? type.parts[1].type.item() : type; }
  /// The instances in an input.
  Items split(const Instance& input) const;
  /// The input that holds these instances.
  Instance joined(Items instances) const;

  std::optional<std::size_t> find(std::string_view name) const;
  /// What says how large an instance is: the first length, or else the first slot, if there is one.
  std::size_t size_slot() const;
  Range sizes() const { return slots.empty() ? Range{} : slots[size_slot()].range; }
  /// Of several instances, the largest counts.
  std::int64_t size_of(const Instance& input) const;
  /// Whether a number grows with the instance: a count, or one that a count bounds from above.
  bool grows_with_size(std::size_t slot) const;
  /// `n - 1`
  std::string describe(Relative relative) const;
};

/// The shape of an input that holds `count` instances of another, after that count.
InstanceShape repeated(const InstanceShape& one, Range count);

}  // namespace algograde
