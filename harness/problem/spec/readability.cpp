#include "harness/problem/spec/readability.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "harness/base/support/text.hpp"
#include "harness/problem/forms/layout.hpp"

namespace algograde {
namespace {

/// Follows the reader of the text form through a type, without a text.
class ReadabilityCheck {
 public:
  struct Around {
    bool is_block = true;
    bool is_last = true;
    bool ends_line = true;
    char stop = 0;
  };

  ReadabilityCheck(const Yaml& node, std::set<std::size_t> known)
      : node_(node), known_(std::move(known)) {}

  void check(const Type& type, const Around& around, const std::string& name) {
    if (type.layout.empty()) return check_bare(type, around, name);
    for (const LayoutLine& line : type.layout) {
      for (const LayoutLine::Piece& piece : line.pieces) {
        if (piece.kind == LayoutLine::Piece::Kind::part && type_of_part(type, piece).is_length)
          laid_out_.insert(type_of_part(type, piece).values.slot);
      }
    }
    for (const LayoutLine& line : type.layout) {
      const bool ends_value = &line == &type.layout.back();
      check_line(
          type, line,
          {around.is_block, around.is_last && ends_value,
           around.is_block || (around.ends_line && ends_value), ends_value ? around.stop : '\0'},
          name);
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& name, const std::string& cause) const {
    node_.fail(fmt::format("`{}` {}", name, cause));
  }

  void check_line(const Type& owner, const LayoutLine& line, const Around& around,
                  const std::string& name) {
    for (std::size_t p = 0; p < line.pieces.size(); ++p) {
      const LayoutLine::Piece& piece = line.pieces[p];
      if (piece.kind != LayoutLine::Piece::Kind::part) continue;
      const bool is_record = owner.is(Type::Kind::record);
      const Type& part = type_of_part(owner, piece);
      const std::string& part_name = is_record ? owner.parts[piece.field].name : name;
      const bool ends = p + 1 == line.pieces.size();
      const Around own{around.is_block && is_one_part(line), around.is_last && ends,
                       around.ends_line && ends,
                       ends ? around.stop : line.pieces[p + 1].text.c_str()[0]};
      if (line.one_line_a_row) {
        check_length(part, around, true, part_name);
        check(part.item(),
              {around.is_block && line.pieces.size() == 1, false, around.is_block && ends},
              part_name);
      } else if (is_record) {
        check(part, own, part_name);
      } else {
        check_bare(part, own, part_name);
      }
    }
  }

  void check_bare(const Type& type, const Around& around, const std::string& name) {
    if (type.is_length) known_.insert(type.values.slot);
    if (type.is_linked) {
      if (!around.ends_line) refuse(name, "has nodes, so nothing may follow it on its line");
      return;
    }
    if (type.is(Type::Kind::optional)) check_optional(type, around, name);
    if (type.is_line && !around.ends_line)
      refuse(name, "is a whole line of text, so nothing may follow it on its line");
    if (type.is_scalar() && !type.is_line && around.stop != 0) {
      const std::string_view letters =
          type.is_number() ? "0123456789." : std::string_view(type.alphabet);
      if (letters.find(around.stop) != std::string_view::npos &&
          (around.stop != '.' || !type.is(Type::Kind::integer)))
        refuse(name, fmt::format("could hold the `{}` that follows it; put a space between them",
                                 around.stop));
    }
    if (type.is(Type::Kind::text)) learn_length(type, name);
    if (!type.is(Type::Kind::list)) return;
    const bool has_lines = around.is_block && has_line_per_item(type);
    check_length(type, around, has_lines, name);
    check(type.item(),
          {has_lines, around.is_last && type.length.own.range.max == 1, has_lines, around.stop},
          name);
  }

  /// Returns whether a reader knows the length before it starts on the list.
  bool learn_length(const Type& type, const std::string& name) {
    const Length& length = type.length;
    if (!length.named || known_.contains(length.named->slot))
      return !length.is_free() || length.is_counted();
    if (laid_out_.contains(length.named->slot)) refuse(name, "must come after its length");
    known_.insert(length.named->slot);
    return length.is_counted();
  }

  static bool may_start_with(const Type& type, const std::string& word) {
    for (const LayoutLine& line : type.layout) {
      for (const LayoutLine::Piece& piece : line.pieces) {
        if (piece.kind != LayoutLine::Piece::Kind::part)
          return split_words(piece.text + " 1")[0] == word;
        if (!type.is(Type::Kind::record)) break;
        if (may_start_with(type_of_part(type, piece), word)) return true;
        if (!may_be_blank(type_of_part(type, piece))) return false;
      }
    }
    if (type.is(Type::Kind::optional))
      return type.words[0] == word || may_start_with(type.item(), word);
    return type.is(Type::Kind::list) && !type.length.is_counted() &&
           may_start_with(type.item(), word);
  }

  static bool may_take_no_line(const Type& type) {
    if (type.is_linked) return false;
    if (type.is(Type::Kind::list))
      return (may_be_blank(type) && has_line_per_item(type)) ||
             (!type.length.is_counted() && may_take_no_line(type.item()));
    return !type.is_scalar() && std::ranges::all_of(type.parts, [](const Field& part) {
      return may_take_no_line(part.type);
    });
  }

  void check_optional(const Type& type, const Around& around, const std::string& name) {
    if (may_start_with(type.item(), type.words[0]))
      refuse(name,
             fmt::format("could start with \"{}\" when it is there; give `optional` another word",
                         type.words[0]));
    if (may_be_blank(type.item()) && !around.ends_line)
      refuse(name, "can be absent or empty, so nothing may follow it on its line");
    if (may_take_no_line(type.item()) && !around.is_last)
      refuse(name, "can be absent or take no line, so it must come last; or set `counted: true`");
    check(type.item(), around, name);
  }

  void check_length(const Type& list, const Around& around, bool has_lines,
                    const std::string& name) {
    if (learn_length(list, name)) return;
    if (!around.is_last && has_lines)
      refuse(name,
             "has no count and takes several lines, so it must come last, and not within another "
             "list");
    if (!around.ends_line) refuse(name, "has no count, so nothing may follow it on its line");
    if (may_be_blank(list.item())) refuse(name, "has no count, so its entries may not be empty");
  }

  const Yaml& node_;
  std::set<std::size_t> known_;
  std::set<std::size_t> laid_out_;
};

}  // namespace

void require_readable(const Yaml& node, const Type& type, const std::string& name,
                      std::set<std::size_t> known) {
  ReadabilityCheck(node, std::move(known)).check(type, {}, name);
}

}  // namespace algograde
