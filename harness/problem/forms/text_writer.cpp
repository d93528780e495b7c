#include "harness/problem/forms/text_writer.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <string_view>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

class TextWriter {
 public:
  explicit TextWriter(Digits digits) : digits_(digits) {}

  std::string finish() {
    start_line();
    return std::move(text_);
  }

  /// `is_block`: the value starts a line and may take several. Otherwise it stays on this one.
  void write(const Type& type, const Data& value, bool is_block) {
    if (type.layout.empty()) return write_bare(type, value, is_block);
    for (const LayoutLine& line : type.layout) {
      if (line.one_line_a_row) {
        write_rows(type, line, value, is_block);
      } else if (is_one_part(line)) {
        write_part(type, line.pieces[0], value, is_block);
      } else {
        if (is_block) start_line();
        for (const LayoutLine::Piece& piece : line.pieces) write_part(type, piece, value, false);
      }
    }
  }

 private:
  void start_line() {
    if (has_open_line_) text_ += '\n';
    has_open_line_ = true;
    needs_space_ = false;
  }

  void add_token(std::string_view token) {
    if (needs_space_) text_ += ' ';
    text_ += token;
    needs_space_ = true;
  }

  void add_number(std::int64_t number) {
    const fmt::format_int digits(number);
    add_token({digits.data(), digits.size()});
  }

  void write_part(const Type& owner, const LayoutLine::Piece& piece, const Data& value,
                  bool is_block) {
    if (piece.kind == LayoutLine::Piece::Kind::constant) {
      text_ += piece.text;
      needs_space_ = false;
    } else if (piece.kind == LayoutLine::Piece::Kind::case_number) {
      add_number(case_number_);
    } else if (owner.is(Type::Kind::record)) {
      write(owner.parts[piece.field].type, value[piece.field], is_block);
    } else {
      write_bare(owner, value, is_block);
    }
  }

  void write_rows(const Type& owner, const LayoutLine& line, const Data& value, bool is_block) {
    Items columns;
    columns.reserve(line.pieces.size());
    for (const LayoutLine::Piece& piece : line.pieces)
      columns.push_back(owner.is(Type::Kind::record) ? value[piece.field] : value);
    const std::size_t rows = columns[0].size();
    if (type_of_part(owner, line.pieces[0]).length.is_counted()) {
      if (is_block) start_line();
      add_number(static_cast<std::int64_t>(rows));
    }
    const std::int64_t outer_number = case_number_;
    for (std::size_t row = 0; row < rows; ++row) {
      case_number_ = static_cast<std::int64_t>(row) + 1;
      if (is_block) start_line();
      // A wrong answer can have columns of different lengths.
      for (std::size_t c = 0; c < columns.size() && row < columns[c].size(); ++c)
        write(type_of_part(owner, line.pieces[c]).item(), columns[c][row], false);
    }
    case_number_ = outer_number;
  }

  /// Leaves out the type's own layout.
  void write_bare(const Type& type, const Data& value, bool is_block) {
    if (type.is(Type::Kind::record)) return;
    if (type.is(Type::Kind::choice)) return write(type.chosen(value), value, is_block);
    if (type.is(Type::Kind::list) && !type.is_linked) return write_list(type, value, is_block);
    if (type.is(Type::Kind::optional) && value.size() > 0)
      return write(type.item(), value[0], is_block);
    if (is_block) start_line();
    if (type.is(Type::Kind::integer)) {
      add_number(value.integer());
    } else if (type.is(Type::Kind::real)) {
      add_token(digits_ == Digits::exact ? exact_decimal(value.real()) : to_decimal(value.real()));
    } else if (type.is_linked || type.is_bytes) {
      add_token(literal_of(type, value));
    } else if (type.is(Type::Kind::text)) {
      add_token(value.text().empty() && !type.is_line ? kEmptyWord : value.text());
    } else {
      add_token(type.words.at(type.is(Type::Kind::boolean) ? value.integer() : 0));
    }
  }

  void write_list(const Type& list, const Data& items, bool is_block) {
    const bool has_lines = is_block && has_line_per_item(list);
    const Length::Count count = list.length.count;
    if (is_block && (!has_lines || count != Length::Count::absent)) start_line();
    if (count != Length::Count::absent) add_number(static_cast<std::int64_t>(items.size()));
    if (is_block && !has_lines && count == Length::Count::own_line) start_line();
    if (!has_lines && list.item().is(Type::Kind::integer) && list.item().layout.empty()) {
      for (const std::int64_t number : items.integers()) add_number(number);
      return;
    }
    const std::int64_t outer_number = case_number_;
    for (std::size_t row = 0, rows = items.size(); row < rows; ++row) {
      if (has_lines) case_number_ = static_cast<std::int64_t>(row) + 1;
      write(list.item(), items[row], has_lines);
    }
    case_number_ = outer_number;
  }

  Digits digits_;
  std::string text_;
  bool has_open_line_ = false;
  bool needs_space_ = false;
  std::int64_t case_number_ = 1;
};

}  // namespace

std::string write_text(const Type& type, const Data& value, Digits digits) {
  TextWriter writer(digits);
  writer.write(type, value, true);
  return writer.finish();
}

}  // namespace algograde
