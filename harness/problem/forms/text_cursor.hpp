#pragma once

#include <string_view>

namespace algograde {

/// A place in a text that is read by tokens, and now and then by lines.
class TextCursor {
 public:
  explicit TextCursor(std::string_view text) : rest_(text) {}

  /// Of what was read last, from 1.
  std::size_t line() const { return line_read_; }
  bool is_at_end() const;
  bool is_at_end_of_line() const;

  /// The next run of characters without white space, which also ends before `stop` unless that is
  /// 0. Empty at the end of the text.
  std::string_view token(char stop = 0);
  /// Takes these words if they come next, with any white space between them.
  bool take(std::string_view words, bool ends_token);

  /// Moves to the next line if this one has been read and has nothing more.
  void move_to_fresh_line();
  void skip_blank_lines();
  /// Without its line end.
  std::string_view rest_of_line();
  /// Where the last value on a line was empty, the line has been read all the same.
  void mark_line_read() { is_line_read_ = true; }
  bool is_line_read() const { return is_line_read_; }

 private:
  /// The bytes of the white space at this offset, or 0.
  std::size_t space_at(std::size_t at) const;
  std::size_t end_of_space(bool stays_on_line) const;
  void advance(std::size_t bytes);

  std::string_view rest_;
  std::size_t line_ = 1;
  std::size_t line_read_ = 1;
  bool is_line_read_ = false;
};

}  // namespace algograde
