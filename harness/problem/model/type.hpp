#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/problem/model/data.hpp"

namespace algograde {

/// No number of an instance may pass this, so that the sum of two never overflows.
constexpr std::int64_t kLargestNumber = 4'000'000'000'000'000'000;
constexpr std::int64_t kLongestList = 2'000'000;
constexpr std::size_t kNoSlot = SIZE_MAX;
/// Letters first, so that small cases are easy to read.
constexpr std::string_view kPrintableAscii =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
    " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

/// Both ends are included.
struct Range {
  std::int64_t min = 0;
  std::int64_t max = 0;

  bool holds(std::int64_t number) const { return min <= number && number <= max; }
  std::int64_t clamp(std::int64_t number) const { return std::max(min, std::min(number, max)); }
  /// The part of `wanted` inside this range, or this range's nearest end if they do not meet.
  Range clamp(Range wanted) const { return {clamp(wanted.min), clamp(wanted.max)}; }
  bool operator==(const Range&) const = default;
};

/// An earlier number plus a constant, as in `n - 1`. A column stands for its number in the same
/// row.
struct Relative {
  std::size_t slot = 0;
  std::int64_t offset = 0;

  bool operator==(const Relative&) const = default;
};

/// A place in a type where a whole number is chosen, such as a list's entries or its length. Each
/// has a slot: the number by which recipes and other quantities refer to it.
struct Quantity {
  std::size_t slot = kNoSlot;
  Range range{INT64_MIN, INT64_MAX};
  std::optional<Relative> at_least;
  std::optional<Relative> at_most;
  std::optional<std::int64_t> total;  ///< the most that all its numbers in one input add up to
};

/// Of a list or a text.
struct Length {
  enum class Count { absent, own_line, same_line };

  std::optional<Relative> named;
  Quantity own{
      .range = {0, kLongestList}};  ///< if it is not named; with one, `range` is its limits
  Count count = Count::absent;      ///< where the text form says it, before the items

  bool is_counted() const { return count != Count::absent; }
  bool is_fixed() const { return !named && own.range.min == own.range.max; }
  bool is_free() const { return !named && !is_fixed(); }
};

inline bool has_same_length(const Length& a, const Length& b) {
  return a.named ? a.named == b.named : a.is_fixed() && b.is_fixed() && a.own.range == b.own.range;
}

/// One line of a value's text form, or with `one_line_a_row`, columns that stand side by side.
struct LayoutLine {
  struct Piece {
    enum class Kind { part, constant, case_number };
    Kind kind = Kind::part;
    std::size_t field = 0;  ///< of a record. In any other type's layout, a part is the value itself
    std::string text;       ///< of a constant
  };
  std::vector<Piece> pieces;
  bool one_line_a_row = false;
};

/// A record's field that is a list of integers, or one integer field of a list of records.
struct ColumnName {
  std::size_t field = 0;
  std::optional<std::size_t> part;
};

/// Two columns that are the ends of a graph's edges. The vertices are all that `from` can hold.
struct Graph {
  ColumnName from;
  ColumnName to;
  bool simple = false;     ///< no loops and no two edges between the same vertices
  bool connected = false;  ///< ignoring directions
  bool acyclic = false;    ///< every edge leads to a higher vertex
  /// Changes two rules: `simple` allows u->v beside v->u, and `acyclic` any labels.
  bool directed = false;
};

struct Field;

/// What an input or an answer looks like, with its limits and its text form. All that the grader
/// does with a value is a recursive walk over its type; docs/architecture.md lists the walks.
struct Type {
  enum class Kind { integer, real, boolean, text, list, record, optional, choice };
  enum class Link { none, forward, back };
  /// What a call does to the size of an object.
  enum class Effect { none, adds, removes };

  Kind kind = Kind::integer;
  /// A record's fields, the one item of a list or of an optional value, or a choice's alternatives.
  /// Each of those is a record whose first field is its tag, and a choice's value is one of theirs.
  std::vector<Field> parts;
  /// A number itself, a text's letters as positions in its alphabet, or whether a value is present.
  Quantity values;
  Length length;
  std::vector<LayoutLine> layout;  ///< a record always has one
  std::string
      declared;  ///< the name in source code of an integer's or a record's type, or a link's node's

  // Integers
  bool is_length = false;  ///< some list or text takes its length from it
  bool is_index = false;   ///< of an answer; `into` says how many indices there are
  bool allows_no_index = false;
  Relative into;
  bool is_tag = false;     ///< the position of its record among the alternatives of a choice
  Link link = Link::none;  ///< a node's pointer, as the position of a node in its list

  // Reals: `values` counts in steps of 10^-decimals.
  int decimals = 0;
  bool has_exact_decimals = false;  ///< a given case has no more, and an answer shows all

  // Texts
  std::string alphabet;  ///< empty in an answer, which may hold anything
  bool is_line = false;  ///< it takes the rest of its line, spaces and all
  bool is_row = false;   ///< of a table of letters: a word that starts a line
  bool has_outer_spaces = false;
  bool is_character = false;  ///< one letter, which code holds as a `char`
  bool is_bytes = false;      ///< of any values; its text form is in hex
  bool is_verbatim = false;   ///< all that a program prints, for a package's validator to judge
  /// A short word, for which `values` is its rank among all words, shortest first.
  bool is_ranked = false;

  // Lists and texts
  bool sorted = false;
  bool distinct = false;
  bool prefix_free = false;
  bool any_order = false;    ///< of an answer
  bool is_linked = false;    ///< its items are the nodes of a list or a tree; see linked.hpp
  bool is_constant = false;  ///< code gets those nodes through a pointer to const
  bool is_owned = false;     ///< and must free those that it does not give back
  /// The list of the instances in one input, or of their answers.
  bool has_item_per_instance = false;

  /// For false and true; or for an absent value, the first alone.
  Words words;
  std::optional<Graph> graph;    ///< of a record
  Effect effect = Effect::none;  ///< of an alternative that is a call

  const Type& item() const;
  /// The alternative of a choice that this value has.
  const Type& chosen(const Data& value) const;
  bool is(Kind other) const { return kind == other; }
  /// An integer, a real or a bool: one number of `values`.
  bool is_number() const { return kind <= Kind::boolean; }
  bool is_scalar() const { return kind <= Kind::text; }
  /// An integer that says how the value is put together, and so is no data of its own.
  bool is_structural() const { return is_length || is_tag || link != Link::none; }
  /// A scalar, or a list of them.
  bool is_flat() const { return is_scalar() || (is(Kind::list) && item().is_scalar()); }
  bool is_list_of(Kind other) const { return is(Kind::list) && item().is(other); }
  /// Whether it or any type within it passes the test.
  bool holds(const std::function<bool(const Type&)>& test) const;
  bool holds(Kind other) const;
  std::optional<std::size_t> find(std::string_view field) const;

  /// Between a number or a ranked word, and its count in `values`.
  Data from_number(std::int64_t number) const;
  std::int64_t to_number(const Data& value) const;
  std::string word_of(std::int64_t rank) const;
  /// Nothing for a letter outside the alphabet or a word too long to rank.
  std::optional<std::int64_t> rank_of(std::string_view word) const;
  /// Between a text and the positions of its letters in the alphabet.
  std::string text_of(const Integers& letters) const;
  Integers letters_of(std::string_view text) const;
};

struct Field {
  std::string name;
  Type type;
};

inline const Type& Type::item() const { return parts.front().type; }

Type list_of(Type item);
/// A text of bytes with any values.
Type bytes_type();
/// Adds an alternative that is written as `name`, and then the fields on the same line.
void add_alternative(Type& choice, const std::string& name, std::vector<Field> fields);
/// With all its fields on one line.
Type record_of(std::vector<Field> fields);

const Type& entry_type(const Type& record, ColumnName column);
Integers column_of(const Data& record, ColumnName column);
Data with_column(const Data& record, ColumnName column, Integers numbers);

std::int64_t power_of_ten(int exponent);

}  // namespace algograde
