#include "harness/problem/forms/text_cursor.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"

namespace algograde {

std::size_t TextCursor::space_at(std::size_t at) const {
  if (is_space(rest_[at])) return 1;
  // Text pasted from a web page or a PDF has no-break spaces.
  return rest_[at] == '\xC2' && rest_.substr(at).starts_with("\u00A0") ? 2 : 0;
}

std::size_t TextCursor::end_of_space(bool stays_on_line) const {
  std::size_t at = 0;
  while (at < rest_.size() && space_at(at) > 0 && !(stays_on_line && rest_[at] == '\n'))
    at += space_at(at);
  return at;
}

void TextCursor::advance(std::size_t bytes) {
  const auto line_ends = std::ranges::count(rest_.substr(0, bytes), '\n');
  line_ += line_ends;
  if (line_ends > 0) is_line_read_ = false;
  rest_.remove_prefix(bytes);
}

bool TextCursor::is_at_end() const { return end_of_space(false) == rest_.size(); }

bool TextCursor::is_at_end_of_line() const {
  const std::size_t at = end_of_space(true);
  return at == rest_.size() || rest_[at] == '\n';
}

std::string_view TextCursor::token(char stop) {
  advance(end_of_space(false));
  if (rest_.empty()) return rest_;
  std::size_t size = 1;
  while (size < rest_.size() && space_at(size) == 0 && (stop == 0 || rest_[size] != stop)) ++size;
  const std::string_view token = rest_.substr(0, size);
  rest_.remove_prefix(size);
  line_read_ = line_;
  is_line_read_ = true;
  return token;
}

bool TextCursor::take(std::string_view words, bool ends_token) {
  TextCursor after = *this;
  for (const std::string_view word : split_words(words)) {
    after.advance(after.end_of_space(false));
    if (!after.rest_.starts_with(word)) return false;
    after.rest_.remove_prefix(word.size());
  }
  if (ends_token && !after.rest_.empty() && after.space_at(0) == 0) return false;
  *this = after;
  line_read_ = line_;
  return is_line_read_ = true;
}

void TextCursor::move_to_fresh_line() {
  if (is_line_read_ && is_at_end_of_line()) advance(std::min(end_of_space(true) + 1, rest_.size()));
}

void TextCursor::skip_blank_lines() {
  advance(rest_.substr(0, end_of_space(false)).rfind('\n') + 1);
}

std::string_view TextCursor::rest_of_line() {
  std::string_view line = rest_.substr(0, rest_.find('\n'));
  if (!rest_.empty()) line_read_ = line_;
  rest_.remove_prefix(line.size());
  if (line.ends_with('\r')) line.remove_suffix(1);
  is_line_read_ = true;
  return line;
}

}  // namespace algograde
