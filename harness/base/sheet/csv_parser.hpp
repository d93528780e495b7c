#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace algograde {

struct Cell {
  std::string text;       ///< UTF-8, without its quotes and outer spaces
  std::size_t begin = 0;  ///< where it lies in the parsed text, quotes and spaces included
  std::size_t end = 0;
};

struct Row {
  std::size_t line = 0;  ///< on which it starts, from 1
  std::vector<Cell> cells;

  /// Empty for no column, and past the end of a short row.
  const std::string& text(std::optional<std::size_t> column) const;
  /// Without the empty cells at the end.
  std::size_t width() const;
};

struct ParsedCsv {
  std::vector<Row> rows;  ///< without empty ones, `# remarks` and Markdown fences
  /// The line of a cell whose quote is not closed. Parsing stops there.
  std::optional<std::size_t> broken_quote_line;
};

/// Splits text from `to_narrow_text`, starting at `begin`, into at most `max_rows` rows. With the
/// separator NUL each line is one cell. Most callers want `read_sheet`.
ParsedCsv parse_csv(std::string_view text, std::size_t begin, char separator, std::size_t max_rows);

}  // namespace algograde
