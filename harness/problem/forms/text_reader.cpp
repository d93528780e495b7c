#include "harness/problem/forms/text_reader.hpp"

#include <algorithm>
#include <optional>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/layout.hpp"
#include "harness/problem/forms/text_cursor.hpp"
#include "harness/problem/model/linked_literal.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/position.hpp"

namespace algograde {
namespace {

/// Empty rows take no text, so the size of the text is no limit on their number.
constexpr std::int64_t kMostItemsRead = 10'000'000;

/// What a value knows of the text around it.
struct Surroundings {
  bool is_block = true;  ///< it starts a line, and may take several
  bool is_last = true;   ///< nothing comes after it
  char stop = 0;         ///< the start of the constant that comes after it
};

/// "8.0" is 8, as a language that has only one kind of number prints it.
std::string_view without_zero_decimals(std::string_view token) {
  const std::size_t point = token.find('.');
  const bool is_whole = point != std::string_view::npos &&
                        token.find_first_not_of('0', point + 1) == std::string_view::npos;
  return is_whole ? token.substr(0, point) : token;
}

std::optional<std::int64_t> truth_of(const Type& type, std::string_view token) {
  const bool has_usual_words = type.words[0] == "0" || type.words[0] == "false";
  const std::string word = has_usual_words ? lower_case(token) : std::string(token);
  for (const std::int64_t truth : {0, 1}) {
    const bool is_usual = word == std::to_string(truth) || word == (truth == 1 ? "true" : "false");
    if (word == type.words[truth] || (has_usual_words && is_usual)) return truth;
  }
  return std::nullopt;
}

/// Throws TextFault.
class TextReader {
 public:
  TextReader(std::string_view text, const ReadingRules& rules, LinesBySlot* lines)
      : cursor_(text), rules_(rules), lines_(lines) {
    if (is_answer()) scope_ = rules.instances[0];
  }

  Data read_all(const Type& type) {
    Data value = read(type, {}, {});
    if (cursor_.is_at_end()) return value;
    TextFault fault{.kind = TextFault::Kind::extra_text, .token = cursor_.token(), .found = 1};
    fault.line = cursor_.line();
    while (!cursor_.token().empty()) ++fault.found;
    throw std::move(fault);
  }

 private:
  bool is_answer() const { return !rules_.instances.empty(); }

  [[noreturn]] void fail(TextFault fault, const Position& at) const {
    fault.line = cursor_.line();
    fault.position = at.words();
    throw std::move(fault);
  }

  void note_line(std::size_t slot) {
    if (lines_ != nullptr && slot != kNoSlot)
      lines_->at(slot).push_back(static_cast<std::uint32_t>(cursor_.line()));
  }

  // ---- Layouts

  Data read(const Type& type, const Surroundings& around, const Position& at) {
    const bool is_record = type.is(Type::Kind::record);
    if (type.layout.empty() && !is_record) return read_bare(type, around, at);
    scope_.forget(type);
    Items parts(is_record ? type.parts.size() : 1);
    for (const LayoutLine& line : type.layout) {
      const bool ends_value = &line == &type.layout.back();
      const Surroundings own{around.is_block, around.is_last && ends_value,
                             ends_value ? around.stop : '\0'};
      if (line.one_line_a_row) {
        read_rows(type, line, own, at, parts);
      } else {
        read_line(type, line, own, at, parts);
      }
    }
    if (!is_record) return parts[0];
    for (std::size_t f = 0; f < parts.size(); ++f) {
      // A length that the layout leaves out has been learnt from its list, unless that had no rows.
      const Quantity& length = type.parts[f].type.values;
      if (type.parts[f].type.is_length)
        parts[f] = scope_.knows(length.slot) ? scope_.value({length.slot})
                                             : std::max<std::int64_t>(length.range.min, 0);
    }
    return parts;
  }

  void read_line(const Type& owner, const LayoutLine& line, const Surroundings& around,
                 const Position& at, Items& parts) {
    for (std::size_t p = 0; p < line.pieces.size(); ++p) {
      const LayoutLine::Piece& piece = line.pieces[p];
      const bool ends_line = p + 1 == line.pieces.size();
      const Surroundings own{around.is_block && is_one_part(line), around.is_last && ends_line,
                             ends_line ? around.stop : line.pieces[p + 1].text.c_str()[0]};
      if (piece.kind != LayoutLine::Piece::Kind::part) {
        read_constant(piece.kind == LayoutLine::Piece::Kind::constant
                          ? piece.text
                          : std::to_string(case_number_),
                      at);
      } else if (owner.is(Type::Kind::record)) {
        const auto& [name, type] = owner.parts[piece.field];
        parts[piece.field] = read(type, own, type.has_item_per_instance ? at : at.at(name));
        scope_.note(type, parts[piece.field]);
      } else {
        parts[0] = read_bare(owner, own, at);
      }
    }
  }

  void read_constant(const std::string& words, const Position& at) {
    if (cursor_.take(words, false)) return;
    fail({.kind = TextFault::Kind::missing_constant,
          .token = cursor_.token(),
          .constant = std::string(trim(words))},
         at);
  }

  void read_rows(const Type& owner, const LayoutLine& line, const Surroundings& around,
                 const Position& at, Items& parts) {
    const Type& first = type_of_part(owner, line.pieces[0]);
    const auto position_of = [&](std::size_t c) {
      return owner.is(Type::Kind::record) ? at.at(owner.parts[line.pieces[c].field].name) : at;
    };
    std::vector<Items> columns(line.pieces.size());
    for_each_row(first, around, true, position_of(0), [&](std::size_t row, bool /*is_last*/) {
      for (std::size_t c = 0; c < columns.size(); ++c) {
        const Position column = position_of(c);
        const Type& item = type_of_part(owner, line.pieces[c]).item();
        columns[c].push_back(
            read(item, {around.is_block && columns.size() == 1, false}, column.at(row)));
      }
    });
    for (std::size_t c = 0; c < columns.size(); ++c)
      parts[line.pieces[c].field] = std::move(columns[c]);
  }

  // ---- Lists

  /// Moves to the line that a list or a text without a known length is on.
  void open_line(const Type& type, const Surroundings& around) {
    if (!around.is_block) return;
    cursor_.move_to_fresh_line();
    const bool may_be_empty = scope_.length(type.length).value_or(type.length.own.range.min) == 0;
    if (rules_.skips_blank_lines || !may_be_empty) cursor_.skip_blank_lines();
  }

  std::int64_t read_count(const Type& list, const Position& at, bool is_checked_later) {
    const Position count_at = at.at("the length");
    const std::int64_t count = read_number(kCount, 0, count_at).integer();
    if (!is_checked_later && !Range{0, kLongestList}.holds(count))
      fail({.kind = TextFault::Kind::bad_length, .type = &list, .found = count}, count_at);
    return count;
  }

  /// Calls `read_row` as often as the list's length, its count, its line or the text's end says.
  template <typename ReadRow>
  void for_each_row(const Type& list, const Surroundings& around, bool has_lines,
                    const Position& at, const ReadRow& read_row) {
    // An answer's last list takes all that is left, so that the feedback can say how much that is.
    const bool takes_rest =
        is_answer() && around.is_last && is_one_token(list.item()) && !list.has_item_per_instance;
    const bool is_counted = list.length.is_counted();
    const std::optional<std::int64_t> size =
        is_counted ? read_count(list, at, takes_rest) : scope_.length(list.length);
    const bool ends_with_line = !size && !around.is_last && !has_lines;
    if (ends_with_line) open_line(list, around);
    note_line(list.length.own.slot);
    const auto has_row = [&](std::int64_t row) {
      if (size && !takes_rest) return row < *size;
      return ends_with_line ? !cursor_.is_at_end_of_line() : !cursor_.is_at_end();
    };
    const std::int64_t outer_number = case_number_;
    std::int64_t rows = 0;
    for (; has_row(rows); ++rows) {
      if (++items_read_ > kMostItemsRead) fail({.kind = TextFault::Kind::too_large}, at);
      if (has_lines) case_number_ = rows + 1;
      read_row(static_cast<std::size_t>(rows), around.is_last && size == rows + 1);
    }
    case_number_ = outer_number;
    if (rows == 0 && !has_lines) pass_empty_line(around, ends_with_line, list.length.count);
    if (is_counted && rows != size)
      fail({.kind = TextFault::Kind::wrong_count, .wanted = *size, .found = rows}, at);
    scope_.learn(list.length, static_cast<std::size_t>(rows));
  }

  /// An empty list is written as an empty line, which a later list or text must not take for its
  /// own.
  void pass_empty_line(const Surroundings& around, bool is_on_it, Length::Count count) {
    if (!is_on_it && (!around.is_block || count == Length::Count::same_line)) return;
    TextCursor next = cursor_;
    if (!is_on_it) next.move_to_fresh_line();
    if (!next.is_at_end_of_line()) return;
    cursor_ = next;
    cursor_.mark_line_read();
  }

  Data read_list(const Type& list, const Surroundings& around, const Position& at) {
    const Type& item = list.item();
    const bool has_lines = around.is_block && has_line_per_item(list);
    if (item.is(Type::Kind::integer) && !has_lines && item.layout.empty()) {
      Integers numbers;
      for_each_row(list, around, false, at, [&](std::size_t row, bool /*is_last*/) {
        numbers.push_back(read_number(item, around.stop, at.at(row)).integer());
      });
      return numbers;
    }
    Items items;
    Type sized;
    if (list.has_item_per_instance && is_answer()) {
      sized = list;
      sized.length = {
          .own = {.range = {std::ssize(rules_.instances), std::ssize(rules_.instances)}}};
    }
    for_each_row(sized.is(Type::Kind::list) ? sized : list, around, has_lines, at,
                 [&](std::size_t row, bool is_last) {
                   if (list.has_item_per_instance && is_answer()) scope_ = rules_.instances[row];
                   items.push_back(read(item, {has_lines, is_last, around.stop},
                                        at.at(row, list.has_item_per_instance)));
                 });
    return items;
  }

  // ---- Single values

  /// Leaves out the type's own layout.
  Data read_bare(const Type& type, const Surroundings& around, const Position& at) {
    if (type.is(Type::Kind::choice)) return read_choice(type, around, at);
    if (type.is_linked || type.is_bytes) return read_literal(type, around, at);
    if (type.is(Type::Kind::list)) return read_list(type, around, at);
    if (type.is_number()) return read_number(type, around.stop, at);
    if (type.is(Type::Kind::optional))
      return take_absence(type, around) ? Data() : Data(Items(1, read(type.item(), around, at)));
    const std::string_view text =
        type.is_line ? read_line_of_text(type, around, at) : read_word(type, around, at);
    note_line(type.values.slot);
    note_line(type.length.own.slot);
    scope_.learn(type.length, text.size());
    return std::string(text);
  }

  Data read_choice(const Type& choice, const Surroundings& around, const Position& at) {
    for (std::size_t tag = 0; tag < choice.parts.size(); ++tag) {
      if (TextCursor next = cursor_; next.take(choice.parts[tag].name, true))
        return read(choice.parts[tag].type, around, at).with(0, tag);
    }
    fail({.kind = cursor_.is_at_end() ? TextFault::Kind::ends_early : TextFault::Kind::bad_token,
          .type = &choice,
          .token = cursor_.token()},
         at);
  }

  /// Bytes and linked nodes take the rest of their line.
  Data read_literal(const Type& type, const Surroundings& around, const Position& at) {
    open_line(type, around);
    if (type.is_linked) cursor_.skip_blank_lines();
    const std::string_view line = trim(cursor_.rest_of_line());
    note_line(type.length.own.slot);
    const std::optional<Data> value =
        type.is_linked ? parse_linked(type, line) : std::optional<Data>(from_hex(line));
    if (!value) fail({.kind = TextFault::Kind::bad_token, .type = &type, .token = line}, at);
    scope_.learn(type.length, value->size());
    return *value;
  }

  /// Takes the word that stands for no value, unless it belongs to a line of text or to a later
  /// value.
  bool take_absence(const Type& optional, const Surroundings& around) {
    TextCursor next = cursor_;
    if (around.is_block) next.move_to_fresh_line();
    if (!rules_.skips_blank_lines && !around.is_last && next.is_at_end_of_line() &&
        may_start_blank(optional.item()))
      return false;
    if (!next.take(optional.words[0], around.stop == 0 || is_space(around.stop))) return false;
    if (optional.item().holds([](const Type& type) { return type.is_line; }) &&
        !next.is_at_end_of_line() && around.is_block)
      return false;
    cursor_ = next;
    return true;
  }

  Data read_number(const Type& type, char stop, const Position& at) {
    const std::string_view token = cursor_.token(stop);
    if (token.empty()) fail({.kind = TextFault::Kind::ends_early}, at);
    note_line(type.values.slot);
    if (type.is(Type::Kind::real)) {
      if (const auto number = parse_real(token)) return *number;
    } else if (const auto number =
                   type.is(Type::Kind::boolean)
                       ? truth_of(type, token)
                       : parse_integer(is_answer() ? without_zero_decimals(token) : token)) {
      // A length is checked at once, since the reading of its lists depends on it.
      if (type.is_length &&
          !(is_answer() ? Range{0, kLongestList} : type.values.range).holds(*number))
        fail({.kind = TextFault::Kind::bad_length, .type = &type, .found = *number}, at);
      return *number;
    }
    fail({.kind = TextFault::Kind::bad_token, .type = &type, .token = token}, at);
  }

  std::string_view read_word(const Type& type, const Surroundings& around, const Position& at) {
    const bool may_be_empty = type.length.own.range.min == 0;
    // An answer that is the empty word shows as nothing, or as an empty line.
    if (may_be_empty && around.is_last && cursor_.is_at_end()) return {};
    if (may_be_empty && !around.is_last && !rules_.skips_blank_lines) {
      TextCursor next = cursor_;
      if (around.is_block) next.move_to_fresh_line();
      if (next.is_at_end_of_line() &&
          (around.is_block || (at.is_instance && next.is_line_read()))) {
        cursor_ = next;
        cursor_.mark_line_read();
        return {};
      }
    }
    const std::string_view word = cursor_.token(around.stop);
    if (word.empty()) fail({.kind = TextFault::Kind::ends_early}, at);
    return may_be_empty && word == kEmptyWord ? std::string_view() : word;
  }

  std::string_view read_line_of_text(const Type& type, const Surroundings& around,
                                     const Position& at) {
    open_line(type, around);
    if (type.length.own.range.min > 0 && !type.has_outer_spaces && cursor_.is_at_end())
      fail({.kind = TextFault::Kind::ends_early}, at);
    const bool follows_value = cursor_.is_line_read();
    std::string_view line = cursor_.rest_of_line();
    if (!type.has_outer_spaces) return trim(line);
    if (follows_value && line.starts_with(' ')) line.remove_prefix(1);
    return line;
  }

  static inline const Type kCount;

  TextCursor cursor_;
  const ReadingRules& rules_;
  LinesBySlot* lines_;
  Scope scope_;
  std::int64_t case_number_ = 1;
  std::int64_t items_read_ = 0;
};

}  // namespace

std::variant<Data, TextFault> read_text(const Type& type, std::string_view text,
                                        const ReadingRules& rules, LinesBySlot* lines) {
  try {
    return TextReader(text, rules, lines).read_all(type);
  } catch (const TextFault& fault) {
    return fault;
  }
}

}  // namespace algograde
