#include "harness/problem/spec/quantity_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool names_a_field(const Yaml& node) { return !node.text().empty() && is_letter(node.scalar[0]); }

std::optional<ColumnName> read_column(const Yaml& node, const Type& record) {
  const std::size_t dot = node.text().find('.');
  ColumnName column{read_field_name(node, node.scalar.substr(0, dot), record)};
  const Type& list = record.parts[column.field].type;
  if (dot != std::string::npos && list.is_list_of(Type::Kind::record)) {
    column.part = read_field_name(node, node.scalar.substr(dot + 1), list.item());
  } else if (dot != std::string::npos || !list.is(Type::Kind::list)) {
    return std::nullopt;
  }
  const Type& entry = entry_type(record, column);
  return entry.is(Type::Kind::integer) && !entry.is_length ? std::optional(column) : std::nullopt;
}

}  // namespace

std::pair<const Type*, std::int64_t> QuantityReader::read_name(const Yaml& node) const {
  const std::string text = replace_all(node.text(), " ", "");
  const std::size_t sign = std::min(text.find_first_of("+-"), text.size());
  const auto offset = sign == text.size() ? 0 : parse_spelled_integer(text.substr(sign));
  if (!offset || *offset > kLongestList || *offset < -kLongestList)
    node.fail(fmt::format("\"{}\" is not like `n` or `n - 1`", excerpt(node.scalar)));
  Words names;
  for (auto field = visible_.rbegin(); field != visible_.rend(); ++field) {
    if (field->name == text.substr(0, sign)) return {&field->type, *offset};
    names.insert(names.begin(), field->name);
  }
  refuse_unknown_field(node, text.substr(0, sign), names);
}

Relative QuantityReader::read_count(const Yaml& node, Range* limits) const {
  const auto [named, offset] = read_name(node);
  const Quantity& quantity = named->is(Type::Kind::integer) ? named->values : named->length.own;
  if (quantity.slot == kNoSlot || named->is_index) node.fail("a length must name a single number");
  // A number in an answer has no limits of its own.
  const Range range =
      quantity.range == Quantity().range ? Range{-offset, kLongestList} : quantity.range;
  if (range.min + offset < 0 || range.max > kLongestList)
    node.fail(fmt::format("as a length, {} must stay within 0 to {}", excerpt(node.scalar),
                          kLongestList));
  if (limits != nullptr) *limits = {range.min + offset, range.max + offset};
  return {quantity.slot, offset};
}

Length QuantityReader::read_length(const Yaml& node) {
  Length length;
  if (node.is_map()) {
    node.allow_only({"min", "max", "total"});
    length.own = read_integers(node);
    if (length.own.range.min < 0 || length.own.range.max > kLongestList)
      node.fail(fmt::format("a length must stay within 0 to {}", kLongestList));
    if (length.is_fixed()) {
      length.own = {.range = length.own.range};
      --next_slot_;
    }
  } else if (names_a_field(node)) {
    length.named = read_count(node, &length.own.range);
    lengths_.insert(length.named->slot);
  } else {
    length.own.range.min = length.own.range.max = node.integer(1, kLongestList);
  }
  return length;
}

/// One end of a range: a number, an earlier field, or a list with one of each.
void QuantityReader::read_bound(const Yaml& node, const Length* rows, bool is_upper,
                                Quantity& quantity) {
  std::optional<std::int64_t> literal;
  std::optional<std::int64_t> implied;
  for (const Yaml& item : node.items()) {
    if (names_a_field(item) ? implied.has_value() : literal.has_value())
      warn(item, "a bound has one number and one field at most; of two, only the last counts");
    if (!names_a_field(item)) {
      literal = item.integer(-kLargestNumber, kLargestNumber);
      continue;
    }
    const auto [named, offset] = read_name(item);
    const bool is_column = rows != nullptr && named->is_list_of(Type::Kind::integer) &&
                           has_same_length(named->length, *rows);
    if (!is_column && !named->is(Type::Kind::integer))
      item.fail("a bound must name a single number, or a column of the same length");
    const Quantity& other = is_column ? named->item().values : named->values;
    (is_upper ? quantity.at_most : quantity.at_least) = {other.slot, offset};
    implied = (is_upper ? other.range.max : other.range.min) + offset;
  }
  if (!literal && !implied) node.fail("a bound cannot be an empty list");
  (is_upper ? quantity.range.max : quantity.range.min) = literal ? *literal : *implied;
}

Quantity QuantityReader::read_integers(const Yaml& node, const Length* rows) {
  Quantity quantity = next_slot({});
  read_bound(node.at("min"), rows, false, quantity);
  read_bound(node.at("max"), rows, true, quantity);
  if (quantity.range.min > quantity.range.max)
    node.fail(fmt::format("`{}` has its min, {}, above its max, {}", excerpt(node.key),
                          quantity.range.min, quantity.range.max));
  if (const Yaml* total = node.find("total")) {
    if (quantity.range.min < 0) total->fail("`total` is for numbers that are never negative");
    quantity.total = total->integer(quantity.range.max, kLargestNumber);
  }
  return quantity;
}

void QuantityReader::read_reals(const Yaml& node, Type& real) {
  // Up to this many steps, each is a double of its own, which its decimal text reads back as.
  constexpr double kMostSteps = 1e15;
  constexpr int kUsualDecimals = 6;
  const auto read_end = [&](const Yaml& end) {
    const auto number = parse_spelled_real(end.text());
    if (!number || !(std::abs(*number) <= kMostSteps))
      end.fail(
          fmt::format("the `{}` of a real is a number within 1e15, and names no field", end.key));
    return *number;
  };
  const double least = read_end(node.at("min"));
  const double most = read_end(node.at("max"));
  if (least > most) node.fail(fmt::format("`{}` has its min above its max", excerpt(node.key)));
  const auto fits = [&] {
    return std::max(-least, most) * static_cast<double>(power_of_ten(real.decimals)) <= kMostSteps;
  };
  const Yaml* decimals = node.find("decimals");
  real.has_exact_decimals = decimals != nullptr;
  real.decimals = decimals != nullptr ? static_cast<int>(decimals->integer(0, 12)) : kUsualDecimals;
  while (decimals == nullptr && !fits()) --real.decimals;
  if (!fits())
    node.at("decimals")
        .fail("a double cannot hold numbers this large with this many decimal places");
  real.values = next_slot({real.to_number(least), real.to_number(most)});
  if (real.from_number(real.values.range.min).real() != least ||
      real.from_number(real.values.range.max).real() != most)
    node.fail(fmt::format("the ends of `{}` have more than its {} decimal places; set `decimals`",
                          excerpt(node.key), real.decimals));
}

void refuse_unknown_field(const Yaml& node, std::string_view name, const Words& names) {
  const auto near = nearest(name, names);
  node.fail(fmt::format("no field `{}` comes before this{}", excerpt(name),
                        near ? "; the nearest is `" + *near + "`" : ""));
}

std::size_t read_field_name(const Yaml& node, std::string_view name, const Type& record) {
  if (const auto field = record.find(name)) return *field;
  Words names;
  for (const Field& field : record.parts) names.push_back(field.name);
  refuse_unknown_field(node, name, names);
}

std::pair<ColumnName, ColumnName> read_column_pair(const Yaml& node, const Type& record) {
  const std::vector<Yaml> names = node.items();
  const auto a = names.size() == 2 ? read_column(names[0], record) : std::nullopt;
  const auto b = names.size() == 2 ? read_column(names[1], record) : std::nullopt;
  if (a && b &&
      (a->field == b->field ? a->part != b->part
                            : has_same_length(record.parts[a->field].type.length,
                                              record.parts[b->field].type.length)))
    return {*a, *b};
  node.fail(fmt::format("`{}` must name two columns of numbers with one length", node.key));
}

std::optional<double> parse_spelled_real(std::string_view text) {
  if (const auto whole = parse_spelled_integer(text)) return static_cast<double>(*whole);
  return parse_real(replace_all(replace_all(replace_all(text, " ", ""), "*10^", "e"), "10^", "1e"));
}

}  // namespace algograde
