#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace algograde {

/// White space in the C locale, whatever the locale is.
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// One or more digits, and nothing else.
constexpr bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
bool contains(std::string_view text, std::string_view part);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

/// Removes `prefix` if the text starts with it, and says whether it did.
constexpr bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool is_there = text.starts_with(prefix);
  if (is_there) text.remove_prefix(prefix.size());
  return is_there;
}

/// Lower case without spaces or ASCII punctuation: "Student ID" and "student_id" are one title.
std::string title_key(std::string_view title);

/// A letter, and then up to 63 letters, digits and `_`.
bool is_identifier(std::string_view name);
/// With no folder, and nothing that a shell would need quoted.
bool is_plain_file_name(std::string_view name);

/// Splits at white space. The views point into `text`.
std::vector<std::string_view> split_words(std::string_view text);

/// Splits at LF; a final LF starts no further line. The views point into `text`.
std::vector<std::string_view> split_lines(std::string_view text);

std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// "1 case", "2,000 cases". The plural is `noun` with an s unless given.
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = {});

/// Breaks prose into lines of at most `width` columns, each starting with `indent`.
std::string wrap(std::string_view text, std::size_t width, std::string_view indent = {});

/// The columns that UTF-8 text takes, counting one for each code point.
std::size_t display_width(std::string_view text);

std::size_t edit_distance(std::string_view a, std::string_view b);

/// The candidate with the least edit distance to `word`, ignoring letter case.
std::optional<std::string> nearest(std::string_view word,
                                   const std::vector<std::string>& candidates);

/// Untrusted bytes as valid UTF-8 that is safe in a terminal, JSON and XML. Control characters
/// other than tab and LF, invisible characters and invalid bytes become visible, as in `\x1b`.
std::string printable(std::string_view bytes);

/// `printable` on one line, cut to about `limit` bytes with "...".
std::string excerpt(std::string_view bytes, std::size_t limit = 60);

/// One word for a POSIX shell, quoted only where needed.
std::string shell_quote(std::string_view word);

}  // namespace algograde
