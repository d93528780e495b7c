#include "harness/problem/model/violation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string_view>
#include <utility>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/model/comparison.hpp"
#include "harness/problem/model/edges.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/position.hpp"
#include "harness/problem/model/scope.hpp"

namespace algograde {
namespace {

std::optional<std::size_t> row_that_is_a_prefix(const Words& words) {
  std::vector<std::size_t> rows(words.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return std::string_view(words[row]); });
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (words[rows[i]].starts_with(words[rows[i - 1]])) return rows[i - 1];
  }
  return std::nullopt;
}

/// Each `check` returns false once `found` is set.
class ViolationFinder {
 public:
  explicit ViolationFinder(const InstanceShape& shape)
      : shape_(shape), tallies_(shape.slots.size()) {}

  std::optional<Violation> found;

  bool check(const Type& type, const Data& value, const Position& at) {
    if (type.link != Type::Link::none) return true;
    switch (type.kind) {
      case Type::Kind::integer:
      case Type::Kind::boolean:
        return check_number(type.values, value.integer(), at);
      case Type::Kind::real:
        return check_real(type, value.real(), at);
      case Type::Kind::text:
        return check_text(type, value.text(), at);
      case Type::Kind::list:
        return check_length(type, value.size(), at) && check_items(type, value, at) &&
               check_order(type, value, at) && check_links(type, value, at);
      case Type::Kind::choice:
        return check_record(type.chosen(value), value, at);
      case Type::Kind::record:
        return check_record(type, value, at);
      case Type::Kind::optional:
        return value.size() == 0 || check(type.item(), value[0], at);
    }
    return true;
  }

 private:
  struct Tally {
    std::size_t seen = 0;
    Int128 sum = 0;
  };

  /// Blames the last value of the slot, or one `back` before that.
  bool fail(const std::string& message, std::size_t slot, std::size_t back = 0) {
    found = {message, slot, slot == kNoSlot ? 0 : tallies_[slot].seen - 1 - back};
    return false;
  }

  bool check_number(const Quantity& quantity, std::int64_t number, const Position& at) {
    Tally& tally = tallies_[quantity.slot];
    ++tally.seen;
    const bool is_relative = quantity.at_least || quantity.at_most;
    if (const Range range = is_relative ? scope_.range_of(quantity, at.row) : quantity.range;
        !range.holds(number)) {
      return fail(fmt::format("{} is {}; it must be from {} to {}", at.words(), number, range.min,
                              range.max),
                  quantity.slot);
    }
    if (!quantity.total || (tally.sum += number) <= *quantity.total) return true;
    return fail(fmt::format("with {}, the sum of all {} is {}; it must be at most {}", at.words(),
                            shape_.slots[quantity.slot].name, tally.sum, *quantity.total),
                quantity.slot);
  }

  bool check_real(const Type& type, double number, const Position& at) {
    ++tallies_[type.values.slot].seen;
    const double least = type.from_number(type.values.range.min).real();
    const double most = type.from_number(type.values.range.max).real();
    std::string rule;
    if (!(number >= least && number <= most)) {
      rule = fmt::format("it must be from {} to {}", exact_decimal(least), exact_decimal(most));
    } else if (type.has_exact_decimals &&
               type.from_number(type.to_number(number)).real() != number) {
      rule = fmt::format("it may have at most {} decimal places", type.decimals);
    }
    return rule.empty() ||
           fail(fmt::format("{} is {}; {}", at.words(), exact_decimal(number), rule),
                type.values.slot);
  }

  bool check_length(const Type& type, std::size_t size, const Position& at) {
    const Length& length = type.length;
    if (length.own.slot != kNoSlot)
      return check_number(length.own, static_cast<std::int64_t>(size), at.at("the length"));
    const std::int64_t wanted = scope_.length(length).value_or(0);
    if (static_cast<std::int64_t>(size) == wanted) return true;
    const std::string rule = length.named ? shape_.describe(*length.named) + " is" : "it must be";
    return fail(fmt::format("{} has length {}, but {} {}", at.words(), size, rule, wanted),
                type.values.slot);
  }

  bool check_text(const Type& type, const std::string& text, const Position& at) {
    const std::size_t slot = type.values.slot;
    ++tallies_[slot].seen;
    if (!type.is_bytes && text.find_first_not_of(type.alphabet) != std::string::npos)
      return fail(fmt::format("{} may hold only the letters {}", at.words(),
                              alphabet_in_words(type.alphabet)),
                  slot);
    if (type.is_ranked) {
      return type.length.own.range.holds(std::ssize(text)) ||
             fail(at.words() + " has too few or too many letters", slot);
    }
    if (!type.has_outer_spaces && (text.starts_with(' ') || text.ends_with(' ')))
      return fail(at.words() + " may not start or end with a space", slot);
    if (!check_length(type, text.size(), at)) return false;
    if (!type.sorted && !type.distinct) return true;
    Type letters = list_of({});
    letters.sorted = type.sorted;
    letters.distinct = type.distinct;
    return check_order(letters, type.letters_of(text), at);
  }

  bool check_items(const Type& list, const Data& items, const Position& at) {
    const Type& item = list.item();
    if (item.is(Type::Kind::integer)) {
      std::size_t row = 0;
      return std::ranges::all_of(items.integers(), [&](std::int64_t number) {
        return check_number(item.values, number, at.at(row++));
      });
    }
    for (std::size_t row = 0, rows = items.size(); row < rows; ++row) {
      if (!check(item, items[row], at.at(row, list.has_item_per_instance))) return false;
    }
    return true;
  }

  bool check_order(const Type& list, const Data& items, const Position& at) {
    const Type& item = list.item();
    const std::size_t rows = items.size();
    const auto blame = [&](std::size_t row, const char* fault) {
      return fail(at.at(row).words() + " " + fault, item.is_scalar() ? item.values.slot : kNoSlot,
                  rows - 1 - row);
    };
    for (std::size_t row = 1; list.sorted && row < rows; ++row) {
      if (precedes(item, items[row], items[row - 1]))
        return blame(row, "is less than the one before it; they must be sorted");
    }
    if (const auto repeats =
            list.distinct ? repeated_rows(item, items) : std::vector<std::size_t>();
        !repeats.empty())
      return blame(repeats[0], "repeats an earlier one; they must be distinct");
    const auto prefix = list.prefix_free ? row_that_is_a_prefix(items.words()) : std::nullopt;
    return !prefix || blame(*prefix, "is a prefix of another");
  }

  bool check_links(const Type& list, const Data& nodes, const Position& at) {
    const auto fault = list.is_linked ? fault_in_links(list, nodes) : std::nullopt;
    return !fault || fail(at.words() + " " + *fault, kNoSlot);
  }

  bool check_record(const Type& record, const Data& fields, const Position& at) {
    for (std::size_t f = 0; f < record.parts.size(); ++f) {
      const auto& [name, type] = record.parts[f];
      if (type.is_tag) continue;
      const Data value = fields[f];
      if (!check(type, value, at.at(name))) return false;
      scope_.note(type, value);
    }
    return !record.graph || check_graph(record, fields);
  }

  bool check_graph(const Type& record, const Data& fields) {
    const Graph& graph = *record.graph;
    const Integers from = column_of(fields, graph.from);
    const Integers to = column_of(fields, graph.to);
    const auto blame = [&](std::size_t row, const char* fault) {
      return fail(fmt::format("the edge {} {} {}", from[row], to[row], fault),
                  entry_type(record, graph.to).values.slot, from.size() - 1 - row);
    };
    EdgeSet seen(graph, from.size());
    for (std::size_t row = 0; row < from.size(); ++row) {
      if (graph.acyclic && !graph.directed && from[row] >= to[row])
        return blame(row, "must lead to a higher vertex");
      if (seen.add(from[row], to[row])) continue;
      return blame(row, from[row] == to[row] ? "is a loop"
                        : graph.directed     ? "repeats an earlier one"
                                             : "joins the same vertices as an earlier one");
    }
    if (const auto row = graph.acyclic && graph.directed ? edge_on_a_cycle(from, to) : std::nullopt)
      return blame(*row, "lies on a cycle");
    const Quantity& ends = entry_type(record, graph.from).values;
    return !graph.connected || is_connected(from, to, scope_.range_of(ends)) ||
           fail("the graph is not connected", ends.slot, from.size() - 1);
  }

  const InstanceShape& shape_;
  Scope scope_;
  std::vector<Tally> tallies_;
};

}  // namespace

std::optional<Violation> violation_in(const InstanceShape& shape, const Instance& instance) {
  ViolationFinder finder(shape);
  finder.check(shape.type, instance, {});
  return finder.found;
}

}  // namespace algograde
