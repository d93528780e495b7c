#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/problem/model/instance.hpp"

namespace algograde {

/// Both ends are included.
struct Range {
  std::int64_t min = 0;
  std::int64_t max = 0;

  bool holds(std::int64_t number) const { return min <= number && number <= max; }
  std::int64_t clamp(std::int64_t number) const { return std::max(min, std::min(number, max)); }
  /// The part of `wanted` inside this range, or this range's nearest end if they do not meet.
  Range clamp(Range wanted) const { return {clamp(wanted.min), clamp(wanted.max)}; }
};

/// An earlier field plus a constant, as in `n - 1`. A column stands for its number in the same row.
struct Relative {
  std::size_t field = 0;
  std::int64_t offset = 0;

  std::int64_t in(const Instance& instance, std::size_t row = 0) const {
    const Column& column = instance.column(field);
    return column[column.size() == 1 ? 0 : row] + offset;
  }
};

/// Every field is stored as integers, so that one generator and one shrinker serve all kinds.
enum class FieldKind {
  number,
  numbers,
  text,   ///< one word, stored as the position of each letter in the alphabet
  words,  ///< each stored as its rank among all words, shortest first
};

struct Field {
  std::string name;
  FieldKind kind = FieldKind::number;
  Range range;
  std::optional<Relative> at_least;
  std::optional<Relative> at_most;
  std::optional<Relative> length;  ///< all kinds but `number` have one
  std::string alphabet;
  bool sorted = false;
  bool distinct = false;
  bool prefix_free = false;

  /// `range`, narrowed by the fields that it depends on.
  Range range_in(const Instance& instance, std::size_t row) const;

  std::string word_of(std::int64_t rank) const;
  /// Nothing for a letter outside the alphabet or a word too long to rank.
  std::optional<std::int64_t> rank_of(std::string_view word) const;
  /// A `text` field's column as its letters.
  std::string text_of(const Column& letters) const;
};

/// Two columns that are the ends of a graph's edges. The vertices are all that `from` can hold.
struct Graph {
  std::size_t from = 0;
  std::size_t to = 0;
  bool simple = false;     ///< no loops and no two edges between the same vertices
  bool connected = false;  ///< ignoring directions
  bool acyclic = false;    ///< every edge leads to a higher vertex
};

/// Fields that share a line of the text form, or columns that are written side by side.
struct LayoutLine {
  std::vector<std::size_t> fields;
  bool one_line_a_row = false;
};

struct Violation {
  std::size_t field = 0;
  std::size_t row = 0;
  std::string message;
};

/// What the instances of a problem look like.
struct InstanceShape {
  std::vector<Field> fields;
  std::vector<LayoutLine> layout;
  std::optional<Graph> graph;

  std::optional<std::size_t> find(std::string_view name) const;

  /// Whether some column takes its length from this field.
  bool is_length(std::size_t field) const;

  /// The field that says how large an instance is: the first length, or else the first field.
  std::size_t size_field() const;

  /// The first limit or relation that the instance breaks.
  std::optional<Violation> violation(const Instance& instance) const;

  /// Moves each number to the nearest that its range allows, in the order of the fields.
  void clamp(Instance& instance) const;

  /// `n - 1`
  std::string describe(Relative relative) const;
};

/// Whether the field counts something: the rows of a column, or the vertices of a graph.
bool is_count(const InstanceShape& shape, std::size_t field);

/// Whether the field holds one end of each of a graph's edges.
bool is_edge_end(const InstanceShape& shape, std::size_t field);

/// Whether a single number grows with the instance: a count, or one that a count bounds from above.
bool grows_with_size(const InstanceShape& shape, std::size_t field);

}  // namespace algograde
