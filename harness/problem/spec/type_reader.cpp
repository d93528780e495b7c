#include "harness/problem/spec/type_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>

#include <utility>
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/spec/alphabet.hpp"
#include "harness/problem/spec/layout_reader.hpp"

namespace algograde {
namespace {

/// `integer` is short for `{type: integer}`.
Yaml as_type_map(const Yaml& node) {
  if (node.is_map()) return node;
  node.text();
  Yaml map{Yaml::Kind::map, node.key, "", {node}, node.file, node.line};
  map.children[0].key = "type";
  return map;
}

Graph read_graph(const Yaml& node, const Type& record) {
  node.allow_only({"edges", "simple", "connected", "acyclic", "directed"});
  const auto [from, to] = read_column_pair(node.at("edges"), record);
  const Quantity& ends = entry_type(record, from).values;
  const auto counts_vertices = [&](const Field& field) {
    return field.type.is(Type::Kind::integer) && field.type.values.slot == ends.at_most->slot;
  };
  if (!ends.at_most || std::ranges::none_of(record.parts, counts_vertices) || ends.at_least ||
      ends.range.min < 0 || ends.range.max > kLongestList) {
    node.fail(
        fmt::format("`{}` needs a range such as `min: 0, max: n - 1`, with at most {} vertices",
                    node.at("edges").items()[0].scalar, kLongestList));
  }
  if (!record.parts[from.field].type.length.named)
    node.fail("a graph's edges need a `length` that names a field");
  return {from,
          to,
          node.flag("simple"),
          node.flag("connected"),
          node.flag("acyclic"),
          node.flag("directed")};
}

std::string read_declared_integer(const Yaml& node, const Range* range) {
  const std::size_t type = node.choice({"short", "int", "long", "long long"});
  const std::int64_t most = type == 0 ? INT16_MAX : type == 1 ? INT32_MAX : INT64_MAX;
  if (range != nullptr && (range->max > most || range->min < -most - 1))
    node.fail(
        fmt::format("{} does not hold the range {} to {}", node.scalar, range->min, range->max));
  return lower_case(node.scalar);
}

std::string read_declared_record(const Yaml& node) {
  if (!is_identifier(node.text()))
    node.fail("`declared` is the plain name of a struct or a class, such as Point");
  return node.scalar;
}

Words read_truth_words(const Yaml& node) {
  Words words;
  for (const Yaml& word : node.items()) {
    if (split_words(word.text()).size() == 1 && printable(word.scalar) == word.scalar)
      words.emplace_back(trim(word.scalar));
  }
  if (words.size() != 2 || node.children.size() != 2 || words[0] == words[1])
    node.fail(
        "`words` is two different words without spaces: first the one for false, then the one for "
        "true");
  return words;
}

Type optional_of(const Yaml& node, Type item, const Quantity& presence) {
  const std::string word =
      lower_case(node.text()) == "true" ? "none" : std::string(trim(node.scalar));
  if (word.empty() || contains(word, "\n") || printable(word) != word)
    node.fail("`optional` is true, or the word that stands for no value");
  if (item.is(Type::Kind::optional)) node.fail("an optional value cannot hold another");
  const auto number =
      item.is_number() && item.values.range != Quantity().range ? parse_real(word) : std::nullopt;
  const double steps = number.value_or(NAN) * static_cast<double>(power_of_ten(item.decimals));
  const bool is_number_in_range = steps >= static_cast<double>(item.values.range.min) &&
                                  steps <= static_cast<double>(item.values.range.max);
  const bool is_word_in_alphabet = !item.alphabet.empty() &&
                                   word.find_first_not_of(item.alphabet) == std::string::npos &&
                                   item.length.own.range.holds(std::ssize(word));
  if (is_number_in_range || is_word_in_alphabet || std::ranges::count(item.words, word) > 0)
    node.fail(
        fmt::format("\"{}\" could also be a value; give `optional` another word", excerpt(word)));
  return {.kind = Type::Kind::optional,
          .parts = {{"", std::move(item)}},
          .values = presence,
          .words = {word}};
}

}  // namespace

TypeReader::TypeReader(Words& warnings, const InstanceShape& shape)
    : quantities_(warnings), shape_(&shape) {
  quantities_.start_slots_at(shape.slots.size());
  for (const Field& field : shape.one().parts) quantities_.show(field);
}

Type TypeReader::read_record(const Yaml& fields, const Yaml& owner) {
  if (fields.entries().empty() || fields.entries().size() > kMostFields)
    fields.fail(fmt::format("`{}` has from 1 to {} fields", fields.key, kMostFields));
  const std::size_t outer_fields = quantities_.shown();
  Type record{.kind = Type::Kind::record};
  for (const Yaml& node : fields.entries()) {
    if (!is_identifier(node.key))
      node.fail(fmt::format(
          "`{}` cannot name a field: start with a letter, and use letters, digits and _",
          excerpt(node.key)));
    record.parts.push_back({node.key, read(node, node.key)});
    quantities_.show(record.parts.back());
  }
  quantities_.hide_from(outer_fields);
  for (auto& [name, type] : record.parts)
    type.is_length =
        type.is(Type::Kind::integer) && quantities_.is_used_as_length(type.values.slot);
  const Yaml* layout = owner.find("layout");
  record.layout =
      layout != nullptr ? read_layout(*layout, record, "") : usual_layout(record, is_answer());
  if (const Yaml* graph = owner.find("graph")) record.graph = read_graph(*graph, record);
  return record;
}

Type TypeReader::read(const Yaml& written, const std::string& name) {
  const Yaml node = as_type_map(written);
  bool is_plural = false;
  const Base base = base_of(node, is_plural);
  const Yaml* optional = node.find("optional");
  if (optional != nullptr && lower_case(optional->text()) == "false") optional = nullptr;
  const Quantity presence = optional != nullptr ? quantities_.next_slot({0, 1}) : Quantity();
  std::vector<Length> lengths = read_lengths(
      node, is_plural || base == Base::linked || (base == Base::nested && optional == nullptr));
  check_keys(node, base, !lengths.empty());

  const std::size_t lists = lengths.size();
  const std::size_t levels =
      lists + (optional != nullptr ? 1 : 0) + (base == Base::record || base == Base::pair ? 1 : 0);
  if ((depth_ += levels) > kMostNesting)
    node.fail(fmt::format("types may be nested at most {} deep", kMostNesting));
  lists_around_ += lists;
  Type type = read_base(node, base, lengths, name);
  lists_around_ -= lists;
  depth_ -= levels;

  type = as_lists(node, std::move(type), lengths);
  if (base == Base::linked) {
    type.is_linked = true;
    type.is_constant = node.flag("constant");
    type.is_owned = node.flag("owned");
    if (type.is_owned && is_answer())
      node.at("owned").fail("`owned` is for nodes that a function is given");
    type.length.count = Length::Count::absent;
  }
  if (optional != nullptr) type = optional_of(*optional, std::move(type), presence);
  const Yaml* layout = base == Base::record || base == Base::pair ? nullptr : node.find("layout");
  if (layout != nullptr) type.layout = read_layout(*layout, type, name);
  return type;
}

TypeReader::Base TypeReader::base_of(const Yaml& node, bool& is_plural) const {
  if (const Yaml* type = node.find("type")) {
    const std::size_t choice =
        type->choice({"integer", "index", "real", "word", "bool", "line", "char", "bytes",
                      "integers", "indices", "reals", "words", "bools", "lines", "chars"});
    constexpr std::size_t kSingulars = 8;
    is_plural = choice >= kSingulars;
    const auto base = static_cast<Base>(choice % kSingulars);
    if (base == Base::index && !is_answer())
      type->fail("only an answer has indices; give this a range such as `min: 0, max: n - 1`");
    return base;
  }
  if (node.find("of") != nullptr) return Base::nested;
  if (node.find("fields") != nullptr) return Base::record;
  if (node.find("pair") != nullptr) return Base::pair;
  if (node.find("nodes") != nullptr) return Base::linked;
  if (is_answer()) node.at("type");
  return node.find("alphabet") != nullptr ? Base::word : Base::integer;
}

void TypeReader::check_keys(const Yaml& node, Base base, bool has_list) {
  if (base == Base::linked)
    return node.allow_only({"nodes", "declared", "length", "constant", "owned"});
  if (base == Base::bytes) return node.allow_only({"type", "length"});
  const bool is_text = base == Base::word || base == Base::line;
  Words keys = {"length", "optional", "layout", "counted"};
  const auto add = [&](bool applies, const Words& more) {
    if (applies) keys.insert(keys.end(), more.begin(), more.end());
  };
  add(base <= Base::character, {"type"});
  add(!is_answer() && base == Base::character, {"alphabet"});
  add(base == Base::nested, {"of"});
  add(base == Base::record, {"fields", "declared"});
  add(base == Base::pair, {"pair"});
  add(base <= Base::index, {"declared"});
  add(base == Base::boolean, {"words"});
  add(is_text, {"outer_spaces"});
  add(is_answer(), {"any_order", "into", "allow_none"});
  add(is_answer() && depth_ == 0, {"tolerance"});
  add(!is_answer(), {"sorted", "distinct"});
  add(!is_answer() && base == Base::integer, {"min", "max", "total", "alphabet"});
  add(!is_answer() && base == Base::real, {"min", "max", "decimals"});
  add(!is_answer() && is_text, {"alphabet", "word_length", "prefix_free"});
  node.allow_only(keys);

  for (const Yaml& key : node.entries()) {
    const auto is = [&](const Words& names) { return std::ranges::count(names, key.key) > 0; };
    if (!has_list && is({"counted", "any_order"}))
      key.fail(fmt::format("only a list takes `{}`", key.key));
    if (base == Base::integer && is({"alphabet"})) key.fail("an integer has no `alphabet`");
    if ((!has_list && is({"sorted", "distinct"})) ||
        (base != Base::index && is({"into", "allow_none"})) ||
        (node.find("word_length") == nullptr && is({"prefix_free"}))) {
      quantities_.warn(key, fmt::format("`{}` has no effect here: it is for {}", key.key,
                                        is({"sorted", "distinct"}) ? "a list"
                                        : is({"prefix_free"})      ? "words with a `word_length`"
                                                                   : "an index"));
    }
  }
}

std::vector<Length> TypeReader::read_lengths(const Yaml& node, bool is_plural) {
  const Yaml* written = node.find("length");
  if (written == nullptr) {
    if (is_plural && !is_answer()) node.at("length");
    return std::vector<Length>(is_plural ? 1 : 0);
  }
  std::vector<Length> lengths;
  if (written->items().empty()) written->fail("`length` cannot be an empty list");
  for (const Yaml& item : written->items()) {
    if (is_answer() && item.is_map())
      item.fail("a list in an answer has a length that is named, constant or `any`");
    lengths.push_back(is_answer() && item.is_word("any") && !shape_->one().find("any")
                          ? Length()
                          : quantities_.read_length(item));
  }
  if (is_answer() && !is_plural && node.find("type") != nullptr)
    written->fail("only a list has a `length`; write the type in the plural");
  return lengths;
}

Type TypeReader::read_base(const Yaml& node, Base base, std::vector<Length>& lengths,
                           const std::string& name) {
  Type type;
  if (base == Base::nested) return read(node.at("of"), name);
  if (base == Base::word || base == Base::line) return read_text(node, base, lengths);
  if (base == Base::character) return read_character(node);
  if (base == Base::bytes) return read_bytes(node, lengths);
  if (base == Base::linked) return read_node(node, lengths);
  if (base <= Base::index)
    return read_integer(
        node, base,
        lengths.size() == 1 && node.find("optional") == nullptr ? lengths.data() : nullptr);
  if (base == Base::real) {
    type.kind = Type::Kind::real;
    if (!is_answer()) quantities_.read_reals(node, type);
  } else if (base == Base::boolean) {
    type = {.kind = Type::Kind::boolean, .values = quantities_.next_slot({0, 1})};
    type.words = node.find("words") != nullptr ? read_truth_words(node.at("words"))
                 : is_answer()                 ? Words{"false", "true"}
                                               : Words{"0", "1"};
  } else if (base == Base::pair) {
    Yaml fields = node.at("pair");
    if (!fields.is_list() || fields.children.size() != 2)
      fields.fail("`pair` is a list of two types");
    fields.kind = Yaml::Kind::map;
    fields.children[0].key = "first";
    fields.children[1].key = "second";
    type = read_record(fields, node);
  } else {
    type = read_record(node.at("fields"), node);
    if (const Yaml* declared = node.find("declared"))
      type.declared = read_declared_record(*declared);
  }
  return type;
}

Type TypeReader::read_integer(const Yaml& node, Base base, const Length* rows) {
  Type type{.values = is_answer() ? quantities_.next_slot(Quantity().range)
                                  : quantities_.read_integers(node, rows)};
  if (const Yaml* declared = node.find("declared"))
    type.declared = read_declared_integer(*declared, is_answer() ? nullptr : &type.values.range);
  if (base != Base::index) return type;
  type.is_index = true;
  type.allows_no_index = node.flag("allow_none");
  const auto is_size = [&](const Field& field) {
    return (field.type.is(Type::Kind::integer) ? field.type.values : field.type.length.own).slot ==
           shape_->size_slot();
  };
  const bool has_size = std::ranges::any_of(shape_->one().parts, is_size);
  type.into = node.find("into") != nullptr || !has_size ? quantities_.read_count(node.at("into"))
                                                        : Relative{shape_->size_slot()};
  return type;
}

Type TypeReader::read_text(const Yaml& node, Base base, std::vector<Length>& lengths) {
  Type text{.kind = Type::Kind::text,
            .is_line = base == Base::line,
            .has_outer_spaces = node.flag("outer_spaces")};
  if (!is_answer()) {
    text.alphabet = read_alphabet(node.at("alphabet"));
    std::optional<std::int64_t> last_rank;
    if (const Yaml* longest = node.find("word_length")) {
      text.length.own.range = {1, longest->integer(1, kLongestList)};
      if (!lengths.empty() && !contains(text.alphabet, " "))
        last_rank = text.rank_of(std::string(text.length.own.range.max, text.alphabet.back()));
      text.is_ranked = last_rank && *last_rank <= kLargestNumber;
      if (!text.is_ranked && node.flag("prefix_free"))
        longest->fail("prefix-free words this long over this alphabet do not fit in 62 bits");
      if (!text.is_ranked && !text.length.is_fixed())
        text.length.own = quantities_.next_slot(text.length.own.range);
    } else {
      node.at("length");
      text.length = lengths.back();
      lengths.pop_back();
      text.is_row = !lengths.empty();
      text.sorted = lengths.empty() && node.flag("sorted");
      text.distinct = lengths.empty() && node.flag("distinct");
      if (lengths.empty() && node.find("counted") != nullptr)
        node.at("counted").fail("only a list takes `counted`; give the text's length a field");
    }
    text.values = quantities_.next_slot(text.is_ranked ? Range{1, *last_rank}
                                                       : Range{0, std::ssize(text.alphabet) - 1});
    // A program cannot read an empty word, but it can read an empty line.
    text.is_line = text.is_line || contains(text.alphabet, " ") || text.length.own.range.min == 0;
  }
  if (text.has_outer_spaces && !text.is_line)
    node.at("outer_spaces").fail("`outer_spaces` is for a line of text");
  return text;
}

Type TypeReader::read_character(const Yaml& node) {
  Type letter{.kind = Type::Kind::text, .length = {.own = {.range = {1, 1}}}, .is_character = true};
  if (is_answer()) return letter;
  letter.alphabet = read_alphabet(node.at("alphabet"));
  letter.values = quantities_.next_slot({0, std::ssize(letter.alphabet) - 1});
  letter.is_line = letter.has_outer_spaces = contains(letter.alphabet, " ");
  return letter;
}

Type TypeReader::read_bytes(const Yaml& node, std::vector<Length>& lengths) {
  if (is_answer()) node.fail("leave `answer` out; the files that the `runs` write are the answer");
  node.at("length");
  if (lengths.size() != 1 || depth_ > 1)
    node.fail("`bytes` is a field of the instance, with one `length`");
  Type bytes = bytes_type();
  bytes.length = std::exchange(lengths, {})[0];
  bytes.values = quantities_.next_slot({0, std::ssize(bytes.alphabet) - 1});
  return bytes;
}

Type TypeReader::read_node(const Yaml& node, const std::vector<Length>& lengths) {
  if (lengths.size() != 1 || lengths[0].named)
    node.at("length").fail("the number of nodes is a constant, or has a `min` and a `max`");
  const Yaml& fields = node.at("nodes");
  if (fields.entries().size() > kMostFields)
    fields.fail(fmt::format("a node has at most {} fields", kMostFields));
  const std::string declared =
      node.find("declared") != nullptr ? read_declared_record(node.at("declared")) : "Node";
  std::vector<Field> parts;
  for (const Yaml& field : fields.entries()) {
    if (!is_identifier(field.key)) field.fail("a field's name has letters, digits and _");
    const Type::Link link = field.is_word("link")        ? Type::Link::forward
                            : field.is_word("back_link") ? Type::Link::back
                                                         : Type::Link::none;
    parts.push_back({field.key, link == Type::Link::none
                                    ? read(field, field.key)
                                    : Type{.declared = declared, .link = link}});
    if (!parts.back().type.is_scalar())
      field.fail("a node's field is a number, a bool, a text, a `link` or a `back_link`");
  }
  if (std::ranges::none_of(parts,
                           [](const Field& part) { return part.type.link == Type::Link::forward; }))
    fields.fail("a node needs a field that is a `link`");
  Type record = record_of(std::move(parts));
  record.declared = declared;
  return record;
}

Type TypeReader::as_lists(const Yaml& node, Type item, const std::vector<Length>& lengths) {
  for (std::size_t level = lengths.size(); level-- > 0;) {
    item = list_of(std::move(item));
    item.length = lengths[level];
    if (node.find("counted") != nullptr ? node.flag("counted") : item.length.is_free())
      item.length.count =
          level + lists_around_ == 0 ? Length::Count::own_line : Length::Count::same_line;
    if (level + 1 < lengths.size()) continue;
    item.sorted = node.flag("sorted");
    item.distinct = node.flag("distinct");
    item.prefix_free = item.item().is_ranked && node.flag("prefix_free");
    item.any_order = node.flag("any_order");
  }
  return item;
}

}  // namespace algograde
