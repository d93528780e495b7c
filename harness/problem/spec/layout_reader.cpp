#include "harness/problem/spec/layout_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/spec/quantity_reader.hpp"

namespace algograde {
namespace {

using Piece = LayoutLine::Piece;

class LayoutReader {
 public:
  LayoutReader(const Type& type, const std::string& own_name)
      : type_(type), parts_(type.is(Type::Kind::record) ? type : record_of({{own_name, type}})) {}

  std::vector<LayoutLine> read(const Yaml& node) {
    std::vector<LayoutLine> layout;
    for (const Yaml& item : node.items()) {
      layout.push_back(read_line(item));
      if (layout.back().pieces.empty()) item.fail("a line of the layout names no field");
    }
    for (std::size_t f = 0; f < parts_.parts.size(); ++f) {
      const auto& [name, type] = parts_.parts[f];
      if (!laid_out_.contains(f) && !type.is_length)
        node.fail(fmt::format("the layout lacks `{}`", name));
    }
    return layout;
  }

 private:
  Piece part_named(const Yaml& node, std::string_view name) {
    const std::size_t field = read_field_name(node, name, parts_);
    if (!laid_out_.insert(field).second) node.fail(fmt::format("`{}` is laid out twice", name));
    return {.field = field};
  }

  static void add_constant(const Yaml& node, std::string_view text, LayoutLine& line) {
    if (contains(text, "\n") || printable(text) != text)
      node.fail("a line of a layout is plain text, with no line break");
    if (!trim(text).empty())
      line.pieces.push_back({.kind = Piece::Kind::constant, .text = std::string(text)});
  }

  LayoutLine read_line(const Yaml& node) {
    if (!node.is_map()) return contains(node.text(), "{") ? read_template(node) : read_names(node);
    node.allow_only({"rows", "text"});
    if (node.entries().size() != 1) node.fail("a line of a layout has either `rows` or `text`");
    LayoutLine line;
    if (const Yaml* text = node.find("text")) {
      add_constant(*text, text->text(), line);
      return line;
    }
    line = read_names(node.at("rows"));
    line.one_line_a_row = true;
    for (const Piece& piece : line.pieces) {
      const Type& column = type_of_part(type_, piece);
      const bool is_first = &piece == line.pieces.data();
      if (!column.is(Type::Kind::list) ||
          (!is_first &&
           !has_same_length(column.length, type_of_part(type_, line.pieces[0]).length)))
        node.fail("`rows` takes columns of one length");
    }
    return line;
  }

  LayoutLine read_names(const Yaml& node) {
    LayoutLine line;
    for (const std::string_view name : split_words(node.text()))
      line.pieces.push_back(part_named(node, name));
    return line;
  }

  /// "Case #{case}: {total}"
  LayoutLine read_template(const Yaml& node) {
    LayoutLine line;
    std::string_view rest = node.text();
    for (std::size_t open = 0; (open = rest.find('{')) != std::string_view::npos;) {
      const std::size_t close = rest.find('}', open);
      if (close == std::string_view::npos)
        node.fail("a { in this line of the layout is not closed");
      if (open == 0 && !line.pieces.empty())
        node.fail("two values in a line need a space or a sign between them");
      add_constant(node, rest.substr(0, open), line);
      const std::string_view name = trim(rest.substr(open + 1, close - open - 1));
      line.pieces.push_back(name == "case" && !parts_.find(name) ? Piece{Piece::Kind::case_number}
                                                                 : part_named(node, name));
      rest.remove_prefix(close + 1);
    }
    add_constant(node, rest, line);
    return line;
  }

  const Type& type_;
  Type parts_;  ///< a record of all that a line may name
  std::set<std::size_t> laid_out_;
};

}  // namespace

std::vector<LayoutLine> read_layout(const Yaml& node, const Type& type,
                                    const std::string& own_name) {
  return LayoutReader(type, own_name).read(node);
}

std::vector<LayoutLine> usual_layout(const Type& record, bool is_answer) {
  if (std::ranges::all_of(record.parts, [](const Field& field) {
        return is_one_token(field.type) && !field.type.is_length;
      }))
    return record_of(record.parts).layout;
  const auto is_column = [](const Type& type) {
    return type.is(Type::Kind::list) && is_one_token(type.item()) && !type.length.is_counted() &&
           type.layout.empty();
  };
  std::vector<LayoutLine> layout(1);
  for (std::size_t f = 0; f < record.parts.size(); ++f) {
    const Type& type = record.parts[f].type;
    const Type& previous = record.parts[layout.size() > 1 ? layout.back().pieces[0].field : 0].type;
    if (!is_answer && type.is_number()) {
      layout[0].pieces.push_back({.field = f});
    } else if (!is_answer && layout.size() > 1 && is_column(type) && is_column(previous) &&
               has_same_length(type.length, previous.length)) {
      layout.back().pieces.push_back({.field = f});
      layout.back().one_line_a_row = true;
    } else {
      layout.push_back({{{.field = f}}});
    }
  }
  if (layout[0].pieces.empty()) layout.erase(layout.begin());
  return layout;
}

}  // namespace algograde
