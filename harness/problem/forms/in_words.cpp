#include "harness/problem/forms/in_words.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string_view>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

std::string quoted_name(std::string_view name) { return fmt::format("`{}`", name); }

class Describer {
 public:
  explicit Describer(const InstanceShape& shape) : shape_(shape) {}

  /// With `is_plural`, of several such values, after their number.
  std::string limits(const Type& type, bool is_plural) {
    const auto noun = [&](const char* one, const char* many) {
      return std::string(is_plural ? many : one);
    };
    if (type.is_linked)
      return fmt::format("{} of {} nodes, each with {}{}",
                         noun("a linked structure", "linked structures"), length(type),
                         node_fields(type, false),
                         type.is_owned ? "; free those that you do not give back" : "");
    if (type.is_bytes) return noun("", "files, each of ") + length(type) + " bytes of any value";
    switch (type.kind) {
      case Type::Kind::integer:
        return noun("an integer ", "integers, each ") + range(type.values);
      case Type::Kind::real:
        return noun("a number ", "numbers, each ") + real_range(type);
      case Type::Kind::boolean:
        return noun("", "values, each ") + truth(type);
      case Type::Kind::text:
        return text_limits(type, is_plural);
      case Type::Kind::list:
        return noun("", "lists, each of ") + length(type) + " " + limits(type.item(), true) +
               order(type);
      case Type::Kind::optional:
        return noun("", "entries, each ") + limits(type.item(), false) + ", or none, written " +
               quoted_name(type.words[0]);
      case Type::Kind::choice:
        return noun("a call", "calls");
      case Type::Kind::record:
        break;
    }
    Words fields;
    for (const auto& [name, part] : type.parts)
      fields.push_back(fmt::format("`{}` ({})", name, limits(part, false)));
    return noun("a record of ", "records of ") + join(fields, " and ");
  }

  std::string answer(const Type& type, bool is_plural) {
    const auto noun = [&](const char* one, const char* many) {
      return std::string(is_plural ? many : one);
    };
    if (type.is_linked)
      return noun("linked nodes, each with ", "linked structures, whose nodes have ") +
             node_fields(type, true);
    if (type.is_character) return noun("one character", "characters");
    if (type.is(Type::Kind::choice)) return noun("a result", "results");
    if (type.is(Type::Kind::integer))
      return type.is_index ? noun("one index", "indices") : noun("one integer", "integers");
    if (type.is(Type::Kind::real)) return noun("one number", "numbers");
    if (type.is(Type::Kind::boolean)) return noun("", "words, each ") + truth(type);
    if (type.is(Type::Kind::text))
      return type.is_line ? noun("one line of text", "lines of text") : noun("one word", "words");
    if (type.is(Type::Kind::optional))
      return answer(type.item(), is_plural) + ", or " + quoted_name(type.words[0]) + " for none";
    if (type.is(Type::Kind::record)) {
      Words fields;
      for (const auto& [name, part] : type.parts) {
        own_names_[part.values.slot] = name;
        fields.push_back(fmt::format("`{}` ({})", name, answer(part, false)));
      }
      return noun("", "entries, each with ") + join(fields, " and ");
    }
    const std::string start = noun("", "lists, each of ");
    const std::string items = answer(type.item(), true) + (type.any_order ? ", in any order" : "");
    if (type.length.is_counted()) return start + "a count, and then that many " + items;
    return start + (type.length.is_free() ? items + ", with no count" : length(type) + " " + items);
  }

  void add_lines(const Type& type, const std::string& name, const std::string& indent,
                 Words& lines) {
    if (type.layout.empty()) return add_bare_lines(type, name, indent, lines);
    for (const LayoutLine& line : type.layout) {
      const bool is_record = type.is(Type::Kind::record);
      const std::string& first = is_record ? type.parts[line.pieces[0].field].name : name;
      if (!is_one_part(line)) {
        lines.push_back(indent + line_in_words(type, line, name));
      } else if (is_record) {
        note_name(type_of_part(type, line.pieces[0]), first);
        add_lines(type_of_part(type, line.pieces[0]), first, indent, lines);
      } else {
        add_bare_lines(type, name, indent, lines);
      }
    }
  }

  /// An answer's lists may take their lengths from any number of the instance.
  void know_instance() {
    for (const Slot& slot : shape_.slots) laid_out_.insert(slot.slot);
  }

 private:
  std::string node_fields(const Type& linked, bool is_answer) {
    Words fields;
    for (const auto& [name, part] : linked.item().parts) {
      fields.push_back(fmt::format("`{}` ({})", name,
                                   part.link == Type::Link::forward ? "a link"
                                   : part.link == Type::Link::back  ? "a link back"
                                   : is_answer                      ? answer(part, false)
                                                                    : limits(part, false)));
    }
    return join(fields, " and ");
  }

  std::string name_of(Relative relative) const {
    if (relative.slot < shape_.slots.size()) return quoted_name(shape_.describe(relative));
    const auto name = own_names_.find(relative.slot);
    return quoted_name(
        (name != own_names_.end() ? name->second : "its count") +
        (relative.offset == 0
             ? ""
             : fmt::format(" {} {}", relative.offset > 0 ? '+' : '-', std::abs(relative.offset))));
  }

  void note_name(const Type& part, const std::string& name) {
    if (!part.is_length) return;
    own_names_[part.values.slot] = name;
    laid_out_.insert(part.values.slot);
  }

  std::string range(const Quantity& quantity) const {
    const auto end = [&](const std::optional<Relative>& other, std::int64_t number) {
      return other ? name_of(*other) : with_commas(number);
    };
    const std::optional<Relative>& bound = quantity.at_most;
    const bool has_own_most =
        bound && quantity.range.max < shape_.slots.at(bound->slot).range.max + bound->offset;
    return fmt::format(
        "from {} to {}{}{}", end(quantity.at_least, quantity.range.min),
        end(quantity.at_most, quantity.range.max),
        has_own_most ? ", and at most " + with_commas(quantity.range.max) : "",
        quantity.total ? ", and at most " + with_commas(*quantity.total) + " in all" : "");
  }

  static std::string real_range(const Type& type) {
    const auto end = [&](std::int64_t steps) {
      return steps % power_of_ten(type.decimals) == 0
                 ? with_commas(steps / power_of_ten(type.decimals))
                 : exact_decimal(type.from_number(steps).real());
    };
    return fmt::format(
        "from {} to {}{}", end(type.values.range.min), end(type.values.range.max),
        type.has_exact_decimals ? ", with up to " + counted(type.decimals, "decimal place") : "");
  }

  static std::string truth(const Type& type) {
    const bool says_itself = type.words[1] == "true";
    return says_itself
               ? "`true` or `false`"
               : fmt::format("`{}` for true or `{}` for false", type.words[1], type.words[0]);
  }

  std::string length(const Type& type) const {
    if (type.length.named) return name_of(*type.length.named);
    return type.length.is_fixed() ? with_commas(type.length.own.range.min)
                                  : range(type.length.own).substr(std::string_view("from ").size());
  }

  static std::string order(const Type& type) {
    return std::string(type.sorted ? ", sorted" : "") + (type.distinct ? ", all different" : "") +
           (type.prefix_free ? ", none a prefix of another" : "");
  }

  std::string text_limits(const Type& type, bool is_plural) const {
    if (type.alphabet.size() == kPrintableAscii.size() && !type.is_ranked) {
      if (type.is_character)
        return is_plural ? "printable ASCII characters" : "a printable ASCII character";
      return fmt::format("{} of {} printable ASCII characters{}{}",
                         is_plural ? "lines" : "one line", length(type),
                         type.has_outer_spaces ? "" : ", with no space at either end", order(type));
    }
    const bool has_space = contains(type.alphabet, " ");
    const std::string letters = alphabet_in_words(replace_all(type.alphabet, " ", ""));
    return fmt::format(
        "{} of {} {} from `{}`{}{}",
        type.is_line ? (is_plural ? "lines" : "one line") : (is_plural ? "words" : "one word"),
        length(type), has_space ? "characters" : "letters", letters,
        !has_space              ? ""
        : type.has_outer_spaces ? " and the space"
                                : " and the space, with no space at either end",
        order(type));
  }

  /// Whether nothing in the text says how long the list is.
  bool lacks_count(const Type& list) const {
    const Length& own = list.length;
    return !own.is_counted() && (own.named ? !laid_out_.contains(own.named->slot) : own.is_free());
  }

  std::string part_in_words(const Type& part, const std::string& name) {
    note_name(part, name);
    if (shape_.repeats() && &part == &shape_.type.parts[0].type) return "the number of instances";
    if (part.is_linked || part.is_bytes) return quoted_name(name) + ", as " + form_in_words(part);
    if (!part.is(Type::Kind::list)) return quoted_name(name);
    if (part.length.is_counted())
      return fmt::format("the length of `{0}` and then its entries", name);
    return quoted_name(name) + (lacks_count(part) ? ", with no count" : "");
  }

  static std::string column_in_words(const Type& list, const std::string& name) {
    if (!list.item().is(Type::Kind::record)) return quoted_name(name);
    Words fields;
    for (const Field& field : list.item().parts) fields.push_back(quoted_name(field.name));
    return fmt::format("`{}` ({})", name, join(fields, " and "));
  }

  std::string line_in_words(const Type& owner, const LayoutLine& line,
                            const std::string& own_name) {
    Words parts;
    std::string pattern;
    bool has_constants = false;
    for (const LayoutLine::Piece& piece : line.pieces) {
      const std::string& name =
          owner.is(Type::Kind::record) ? owner.parts[piece.field].name : own_name;
      const bool follows_value =
          pattern.ends_with('>') && piece.kind != LayoutLine::Piece::Kind::constant;
      has_constants = has_constants || piece.kind != LayoutLine::Piece::Kind::part;
      if (piece.kind == LayoutLine::Piece::Kind::part)
        parts.push_back(line.one_line_a_row ? column_in_words(type_of_part(owner, piece), name)
                                            : part_in_words(type_of_part(owner, piece), name));
      pattern += follows_value ? " " : "";
      pattern +=
          piece.kind == LayoutLine::Piece::Kind::constant
              ? piece.text
              : "<" + (piece.kind == LayoutLine::Piece::Kind::part ? name : "number, from 1") + ">";
    }
    if (!line.one_line_a_row)
      return has_constants ? "the line " + quoted_name(pattern)
                           : "a line with " + join(parts, " and ");
    const Type& first = type_of_part(owner, line.pieces[0]);
    return fmt::format("{}a line for each row, with its entry of {}{}",
                       first.length.is_counted() ? "a line with the number of rows, and then " : "",
                       join(parts, " and "), lacks_count(first) ? ", to the end" : "");
  }

  void add_bare_lines(const Type& type, const std::string& name, const std::string& indent,
                      Words& lines) {
    if (type.is(Type::Kind::record)) return;
    if (type.is(Type::Kind::optional) && !type.item().is_scalar()) {
      lines.push_back(fmt::format("{}the line `{}` if there is no `{}`, and otherwise:", indent,
                                  type.words[0], name));
      return add_lines(type.item(), name, indent + "  ", lines);
    }
    const bool is_list = type.is(Type::Kind::list);
    const bool has_lines = is_list && has_line_per_item(type);
    if (is_list &&
        (type.length.count == Length::Count::own_line || (has_lines && type.length.is_counted()))) {
      lines.push_back(fmt::format("{}a line with the length of `{}`", indent, name));
      if (!has_lines) lines.push_back(fmt::format("{}a line with `{}`", indent, name));
    } else if (!has_lines) {
      lines.push_back(indent + "a line with " + part_in_words(type, name));
    }
    if (!has_lines) return;
    lines.push_back(indent +
                    (type.has_item_per_instance ? "for each instance"
                                                : "for each entry of " + quoted_name(name)) +
                    (lacks_count(type) ? ", to the end:" : ":"));
    add_lines(type.item(), type.has_item_per_instance ? name : name + "[i]", indent + "  ", lines);
  }

  const InstanceShape& shape_;
  std::map<std::size_t, std::string> own_names_;  ///< of an answer's own lengths, by slot
  std::set<std::size_t> laid_out_;
};

}  // namespace

std::string limits_in_words(const Type& type, const InstanceShape& shape) {
  return Describer(shape).limits(type, false);
}

std::string graph_in_words(const Graph& graph) {
  Words rules;
  rules.emplace_back(graph.simple || graph.acyclic ? "No edge leads from a vertex to itself."
                                                   : "An edge may lead from a vertex to itself.");
  rules.emplace_back(!graph.simple    ? "Several edges may join the same two vertices."
                     : graph.directed ? "No two edges have the same start and the same end."
                                      : "No two edges join the same two vertices.");
  if (graph.acyclic)
    rules.emplace_back(graph.directed ? "There is no directed cycle."
                                      : "Each edge leads to a higher vertex.");
  if (graph.connected)
    rules.emplace_back(graph.directed ? "The graph is connected if directions are ignored."
                                      : "The graph is connected.");
  return join(rules, " ");
}

Words layout_in_words(const Type& type, const InstanceShape& shape, const std::string& name) {
  Describer describer(shape);
  if (&type != &shape.type) describer.know_instance();
  Words lines;
  describer.add_lines(type, name, "", lines);
  return lines;
}

std::string answer_in_words(const Type& type, const InstanceShape& shape) {
  return Describer(shape).answer(type, false);
}

std::string form_in_words(const Type& type) {
  if (type.is_bytes) return "bytes in hex, such as 00 61 ff";
  Words names;
  for (const auto& [name, part] : type.is_linked ? type.item().parts : type.parts) {
    if (part.link != Type::Link::back) names.push_back(name);
  }
  return type.is_linked
             ? fmt::format("nodes of the form ({}), with null for no node", join(names, " "))
             : "one of " + join(names, ", ");
}

std::string tolerance_in_words(Tolerance tolerance) {
  const std::string absolute = exact_decimal(tolerance.absolute);
  const std::string relative = exact_decimal(tolerance.relative);
  if (absolute == relative)
    return fmt::format("within {} of the right value, absolute or relative", absolute);
  if (tolerance.relative == 0) return fmt::format("within {} of the right value", absolute);
  return fmt::format("within {}{} times the right value",
                     tolerance.absolute == 0 ? "" : absolute + " of the right value, or within ",
                     relative);
}

}  // namespace algograde
