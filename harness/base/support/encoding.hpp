#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace algograde {

struct CodePoint {
  char32_t value;
  std::size_t bytes;
};

/// The character that `text` starts with, or nothing where that is not valid UTF-8.
std::optional<CodePoint> first_code_point(std::string_view text);

void append_utf8(std::string& text, char32_t c);

bool is_utf8(std::string_view text);

/// Western words have an accent here and there. Four such bytes in a row that are not UTF-8 are
/// another script's code page, and nothing in the file says which. Gives the first such line.
std::optional<std::size_t> line_in_unknown_code_page(std::string_view narrow_text);

/// At most `limit` bytes of `text`, never ending inside a character.
std::string_view cut_at_character(std::string_view text, std::size_t limit);

/// A text file as an editor saved it, turned into UTF-8 with LF line ends and no byte-order mark.
/// Reads UTF-8, UTF-16 and UTF-32 with a mark, UTF-16 without one, and otherwise Windows-1252.
std::string decode_text(std::string_view bytes);

/// For editing a file in place: UTF-16 and UTF-32 become UTF-8 with their mark and line ends, and
/// all else stays as it is, so that each ASCII character is one byte.
std::string to_narrow_text(std::string_view bytes);

/// Undoes `to_narrow_text(original)` after the edit.
std::string from_narrow_text(std::string_view text, std::string_view original);

}  // namespace algograde
