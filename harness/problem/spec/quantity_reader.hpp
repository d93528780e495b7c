#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "harness/problem/model/type.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// Reads ranges and lengths, which may name earlier fields, and gives each quantity its slot.
class QuantityReader {
 public:
  explicit QuantityReader(Words& warnings) : warnings_(warnings) {}

  void warn(const Yaml& node, const std::string& message) {
    warnings_.push_back(node.place() + ": " + message);
  }

  Quantity next_slot(Range range) { return {next_slot_++, range}; }
  /// Slots below this one are taken.
  void start_slots_at(std::size_t slot) { next_slot_ = slot; }

  /// Lets later fields name this one, until `hide_from` ends its record.
  void show(const Field& field) { visible_.push_back(field); }
  std::size_t shown() const { return visible_.size(); }
  void hide_from(std::size_t first) { visible_.resize(first); }
  bool is_used_as_length(std::size_t slot) const { return lengths_.contains(slot); }

  /// From `min`, `max` and `total`. `rows` is the length of the list whose entries these are, if
  /// any.
  Quantity read_integers(const Yaml& node, const Length* rows = nullptr);
  /// Sets `values` and `decimals`.
  void read_reals(const Yaml& node, Type& real);
  /// A name such as `n - 1`, a constant, or a map of `min` and `max`.
  Length read_length(const Yaml& node);
  /// A name such as `n - 1`, of a single number that is never negative.
  Relative read_count(const Yaml& node, Range* limits = nullptr) const;

 private:
  /// The field that the node names, and the constant after it.
  std::pair<const Type*, std::int64_t> read_name(const Yaml& node) const;
  void read_bound(const Yaml& node, const Length* rows, bool is_upper, Quantity& quantity);

  Words& warnings_;
  std::vector<Field> visible_;
  std::set<std::size_t> lengths_;
  std::size_t next_slot_ = 0;
};

/// Says that no field has this name, and which of `names` is nearest.
[[noreturn]] void refuse_unknown_field(const Yaml& node, std::string_view name, const Words& names);
/// The record's field called `name`; a complaint points at `node`.
std::size_t read_field_name(const Yaml& node, std::string_view name, const Type& record);
/// Two different columns of integers with the same length, from `[first, second]`.
std::pair<ColumnName, ColumnName> read_column_pair(const Yaml& node, const Type& record);

/// A real number, which may also be spelled like a whole one: 2*10^5.
std::optional<double> parse_spelled_real(std::string_view text);

}  // namespace algograde
