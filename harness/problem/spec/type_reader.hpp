#pragma once

#include <string>
#include <vector>

#include "harness/problem/model/shape.hpp"
#include "harness/problem/spec/quantity_reader.hpp"

namespace algograde {

/// How many lists, records and optional values may lie within one another.
constexpr std::size_t kMostNesting = 6;
constexpr std::size_t kMostFields = 32;

/// Reads the types of an instance's fields, or that of an answer. docs/types.md has the keys.
class TypeReader {
 public:
  /// For an instance.
  explicit TypeReader(Words& warnings) : quantities_(warnings) {}
  /// For the answer to one, which has no limits of its own and may name the instance's numbers.
  TypeReader(Words& warnings, const InstanceShape& shape);

  /// `fields` maps names to types. `layout` and `graph` are read from `owner`.
  Type read_record(const Yaml& fields, const Yaml& owner);
  /// `name` stands for the value in its own `layout`.
  Type read(const Yaml& node, const std::string& name);

  /// Lets the types that are read next name the fields of this record.
  void show(const Type& record) {
    for (const Field& field : record.parts) quantities_.show(field);
  }
  Quantity next_slot(Range range) { return quantities_.next_slot(range); }

 private:
  /// What a type's innermost value is, before `length` makes lists of it.
  enum class Base {
    integer,
    index,
    real,
    word,
    boolean,
    line,
    character,
    bytes,
    record,
    pair,
    nested,
    linked
  };

  bool is_answer() const { return shape_ != nullptr; }
  Base base_of(const Yaml& node, bool& is_plural) const;
  void check_keys(const Yaml& node, Base base, bool has_list);
  std::vector<Length> read_lengths(const Yaml& node, bool is_plural);
  Type read_base(const Yaml& node, Base base, std::vector<Length>& lengths,
                 const std::string& name);
  Type read_integer(const Yaml& node, Base base, const Length* rows);
  Type read_text(const Yaml& node, Base base, std::vector<Length>& lengths);
  Type read_character(const Yaml& node);
  Type read_bytes(const Yaml& node, std::vector<Length>& lengths);
  Type read_node(const Yaml& node, const std::vector<Length>& lengths);
  Type as_lists(const Yaml& node, Type item, const std::vector<Length>& lengths);

  QuantityReader quantities_;
  const InstanceShape* shape_ = nullptr;
  std::size_t depth_ = 0;
  std::size_t lists_around_ = 0;
};

}  // namespace algograde
