#include "harness/problem/spec/shape_reader.hpp"

#include <fmt/core.h>

#include <set>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/recipe_reader.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostFields = 32;

bool flag(const Yaml& node, std::string_view key) {
  const Yaml* value = node.find(key);
  return value != nullptr && value->boolean();
}

bool same_length(const Field& a, const Field& b) {
  return a.length && b.length && a.length->field == b.length->field &&
         a.length->offset == b.length->offset;
}

/// `n`, `n - 1` or `starts + 1`.
Relative read_relative(const Yaml& node, const InstanceShape& shape) {
  const std::string text = replace_all(node.text(), " ", "");
  const std::size_t sign = std::min(text.find_first_of("+-"), text.size());
  const auto offset = sign == text.size() ? 0 : parse_spelled_integer(text.substr(sign));
  if (!offset || *offset > kLongestColumn || *offset < -kLongestColumn) {
    node.fail(fmt::format("\"{}\" is not like `n` or `n - 1`", excerpt(node.scalar)));
  }
  return {read_field_name(node, text.substr(0, sign), shape), *offset};
}

Relative read_length(const Yaml& node, const InstanceShape& shape, std::int64_t shortest) {
  const Relative length = read_relative(node, shape);
  const Field& field = shape.fields[length.field];
  if (field.kind != FieldKind::number) node.fail("a length must name a single number");
  if (field.range.min + length.offset < shortest || field.range.max > kLongestColumn) {
    node.fail(fmt::format("as a length, {} must stay within {} to {}", shape.describe(length),
                          shortest, kLongestColumn));
  }
  return length;
}

/// One end of a field's range: a number, an earlier field, or a list with one of each.
void read_bound(const Yaml& node, const InstanceShape& shape, Field& field, bool is_upper) {
  std::optional<std::int64_t> literal;
  std::optional<std::int64_t> implied;
  for (const Yaml& item : node.items()) {
    if (item.text().empty() || !is_letter(item.scalar[0])) {
      literal = item.integer(-kLargestNumber, kLargestNumber);
      continue;
    }
    const Relative relative = read_relative(item, shape);
    const Field& other = shape.fields[relative.field];
    if (other.kind != FieldKind::number &&
        (other.kind != FieldKind::numbers || !same_length(other, field))) {
      item.fail("a bound must name a single number, or a column of the same length");
    }
    (is_upper ? field.at_most : field.at_least) = relative;
    implied = (is_upper ? other.range.max : other.range.min) + relative.offset;
  }
  if (!literal && !implied) node.fail("a bound cannot be an empty list");
  (is_upper ? field.range.max : field.range.min) = literal ? *literal : *implied;
}

void read_letters(const Yaml& node, Field& field) {
  const Yaml& alphabet = node.at("alphabet");
  field.alphabet = alphabet.text();
  const std::set<char> letters(field.alphabet.begin(), field.alphabet.end());
  if (letters.size() < 2 || letters.size() != field.alphabet.size() || *letters.begin() <= ' ' ||
      *letters.rbegin() > '~') {
    alphabet.fail("an alphabet is two or more different ASCII characters, without spaces");
  }
  const Yaml* longest = node.find("word_length");
  if (longest == nullptr) {
    field.kind = FieldKind::text;
    field.range = {0, std::ssize(field.alphabet) - 1};
    return;
  }
  field.kind = FieldKind::words;
  const auto last = field.rank_of(std::string(longest->integer(1, 64), field.alphabet.back()));
  if (!last || *last > kLargestNumber) {
    longest->fail("words this long over this alphabet do not fit in 62 bits");
  }
  field.range = {1, *last};
  field.prefix_free = flag(node, "prefix_free");
}

Field read_field(const Yaml& node, const InstanceShape& shape) {
  if (!is_identifier(node.key) || std::ranges::count(recipe_keys(), node.key) > 0) {
    node.fail(fmt::format("`{}` cannot name a field: use letters, digits and _, and none of {}",
                          excerpt(node.key), join(recipe_keys(), ", ")));
  }
  Field field{node.key};
  if (node.find("alphabet") != nullptr) {
    node.allow_only({"length", "alphabet", "word_length", "prefix_free", "sorted", "distinct"});
    read_letters(node, field);
    field.length = read_length(node.at("length"), shape, field.kind == FieldKind::text ? 1 : 0);
  } else {
    node.allow_only({"min", "max", "length", "sorted", "distinct", "alphabet"});
    if (const Yaml* length = node.find("length")) {
      field.kind = FieldKind::numbers;
      field.length = read_length(*length, shape, 0);
    }
    read_bound(node.at("min"), shape, field, false);
    read_bound(node.at("max"), shape, field, true);
    if (field.range.min > field.range.max) {
      node.fail(fmt::format("`{}` has its min, {}, above its max, {}", field.name, field.range.min,
                            field.range.max));
    }
  }
  field.sorted = flag(node, "sorted");
  field.distinct = flag(node, "distinct");
  return field;
}

/// The numbers on the first line; then each column on a line, or side by side where several have
/// one length.
std::vector<LayoutLine> usual_layout(const InstanceShape& shape) {
  std::vector<LayoutLine> layout(1);
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    const Field& field = shape.fields[f];
    const Field& previous = shape.fields[layout.size() > 1 ? layout.back().fields[0] : 0];
    if (field.kind == FieldKind::number) {
      layout[0].fields.push_back(f);
    } else if (same_length(field, previous) && field.kind != FieldKind::text &&
               previous.kind != FieldKind::text) {
      layout.back().fields.push_back(f);
      layout.back().one_line_a_row = true;
    } else {
      layout.push_back({{f}});
    }
  }
  return layout;
}

std::vector<LayoutLine> read_layout(const Yaml& node, const InstanceShape& shape) {
  std::vector<LayoutLine> layout;
  std::set<std::size_t> known;
  for (const Yaml& item : node.items()) {
    if (item.is_map()) item.allow_only({"rows"});
    LayoutLine line{.one_line_a_row = item.is_map()};
    for (const auto name : split_words((item.is_map() ? item.at("rows") : item).text())) {
      const std::size_t index = read_field_name(item, name, shape);
      const Field& field = shape.fields[index];
      line.fields.push_back(index);
      if (!known.insert(index).second) item.fail(fmt::format("`{}` is laid out twice", name));
      if (field.kind == FieldKind::text) known.insert(field.length->field);
      if (field.length && !known.contains(field.length->field)) {
        item.fail(fmt::format("`{}` must come after its length", name));
      }
      if (line.one_line_a_row &&
          (field.kind == FieldKind::text || !same_length(field, shape.fields[line.fields[0]]))) {
        item.fail("`rows` takes columns of one length");
      }
    }
    if (line.fields.empty()) item.fail("a line of the layout names no field");
    layout.push_back(line);
  }
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    if (!known.contains(f)) node.fail(fmt::format("the layout lacks `{}`", shape.fields[f].name));
  }
  return layout;
}

Graph read_graph(const Yaml& node, const InstanceShape& shape) {
  node.allow_only({"edges", "simple", "connected", "acyclic"});
  const auto [from, to] = read_column_pair(node.at("edges"), shape);
  const Field& ends = shape.fields[from];
  if (!ends.at_most || shape.fields[ends.at_most->field].kind != FieldKind::number ||
      ends.at_least || ends.range.min < 0 || ends.range.max > kLongestColumn) {
    node.fail(
        fmt::format("`{}` needs a range such as `min: 0, max: n - 1`, with at most {} vertices",
                    ends.name, kLongestColumn));
  }
  return {from, to, flag(node, "simple"), flag(node, "connected"), flag(node, "acyclic")};
}

}  // namespace

bool is_identifier(std::string_view name) {
  return !name.empty() && name.size() <= 64 && is_letter(name[0]) &&
         std::ranges::all_of(name, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

std::size_t read_field_name(const Yaml& node, std::string_view name, const InstanceShape& shape) {
  if (const auto field = shape.find(name)) return *field;
  std::vector<std::string> names;
  for (const Field& field : shape.fields) names.push_back(field.name);
  const auto near = nearest(name, names);
  node.fail(fmt::format("no field `{}` comes before this{}", excerpt(name),
                        near ? "; the nearest is `" + *near + "`" : ""));
}

std::pair<std::size_t, std::size_t> read_column_pair(const Yaml& node, const InstanceShape& shape) {
  const std::vector<Yaml> names = node.items();
  if (names.size() == 2) {
    const std::size_t a = read_field_name(names[0], names[0].text(), shape);
    const std::size_t b = read_field_name(names[1], names[1].text(), shape);
    if (a != b && shape.fields[a].kind == FieldKind::numbers &&
        shape.fields[b].kind == FieldKind::numbers &&
        same_length(shape.fields[a], shape.fields[b])) {
      return {a, b};
    }
  }
  node.fail(fmt::format("`{}` must name two columns of numbers with one length", node.key));
}

InstanceShape read_instance_shape(const Yaml& spec) {
  const Yaml& instance = spec.at("instance");
  if (instance.entries().empty() || instance.entries().size() > kMostFields) {
    instance.fail(fmt::format("an instance has from 1 to {} fields", kMostFields));
  }
  InstanceShape shape;
  for (const Yaml& node : instance.entries()) shape.fields.push_back(read_field(node, shape));
  const Yaml* layout = spec.find("layout");
  shape.layout = layout != nullptr ? read_layout(*layout, shape) : usual_layout(shape);
  if (const Yaml* graph = spec.find("graph")) shape.graph = read_graph(*graph, shape);
  return shape;
}

AnswerShape read_answer_shape(const Yaml& answer, const InstanceShape& shape) {
  const std::size_t type =
      (answer.is_map() ? answer.at("type") : answer)
          .choice({"integer", "index", "real", "word", "integers", "indices", "reals", "words"});
  AnswerShape result{.item = static_cast<ItemType>(type % 4),
                     .is_list = type >= 4,
                     .index_into = shape.size_field()};
  if (!answer.is_map()) return result;
  answer.allow_only({"type", "length", "into", "allow_none"});
  if (const Yaml* length = answer.find("length")) {
    if (!result.is_list) length->fail("only a list has a `length`");
    result.length = read_length(*length, shape, 0);
  }
  if (const Yaml* into = answer.find("into"))
    result.index_into = read_length(*into, shape, 0).field;
  result.allows_no_index = flag(answer, "allow_none");
  return result;
}

}  // namespace algograde
