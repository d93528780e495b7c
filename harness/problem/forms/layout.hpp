#pragma once

#include <algorithm>
#include <string_view>

#include "harness/problem/model/type.hpp"

namespace algograde {

// What the writer and the reader of a type's text form agree on.

/// Whether it is written as one word with no space in it.
inline bool is_one_token(const Type& type) {
  if (type.is(Type::Kind::optional)) return type.layout.empty() && is_one_token(type.item());
  return type.is_scalar() && !type.is_line && type.layout.empty();
}

/// Whether each item of this list starts a line, unless the list shares its line with something.
inline bool has_line_per_item(const Type& list) {
  if (list.is_linked) return false;
  return !is_one_token(list.item()) || list.item().is_row || list.has_item_per_instance;
}

/// Whether some value of it is written as nothing but a line end.
inline bool may_be_blank(const Type& type) {
  if (type.is_linked) return false;
  if (type.is(Type::Kind::optional)) return may_be_blank(type.item());
  if (type.is(Type::Kind::record))
    return std::ranges::all_of(type.parts, [](const Field& part) {
      return part.type.is_length || may_be_blank(part.type);
    });
  return (type.is_line || type.is(Type::Kind::list)) && type.length.own.range.min == 0 &&
         !type.length.is_counted();
}

/// Whether the line is one value and nothing else, which may then take as many lines as it needs.
inline bool is_one_part(const LayoutLine& line) {
  return !line.one_line_a_row && line.pieces.size() == 1 &&
         line.pieces[0].kind == LayoutLine::Piece::Kind::part;
}

/// The type of a part of `owner`'s layout.
inline const Type& type_of_part(const Type& owner, const LayoutLine::Piece& piece) {
  return owner.is(Type::Kind::record) ? owner.parts[piece.field].type : owner;
}

/// Whether the first line of some value of it is empty.
inline bool may_start_blank(const Type& type) {
  if (type.is_linked) return false;
  if (!type.layout.empty()) {
    const bool is_record = type.is(Type::Kind::record);
    for (const LayoutLine::Piece& piece : type.layout[0].pieces) {
      if (piece.kind != LayoutLine::Piece::Kind::part) return false;
      if (is_record && !may_start_blank(type_of_part(type, piece))) return false;
    }
    if (is_record) return true;
  }
  if (type.is_scalar() || type.is(Type::Kind::record)) return may_be_blank(type);
  return !type.length.is_counted() && (may_be_blank(type) || may_start_blank(type.item()));
}

/// Stands for an empty word among others on a line.
constexpr std::string_view kEmptyWord = "\"\"";

}  // namespace algograde
