#include "harness/base/sheet/sheet_editor.hpp"

#include <algorithm>
#include <numeric>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

SheetEditor::SheetEditor(std::string bytes, const Sheet& sheet)
    : sheet_(sheet), original_(std::move(bytes)), narrow_(to_narrow_text(original_)) {}

std::string SheetEditor::as_written(const Row& row, std::size_t column) const {
  if (const auto edit = edits_.find({row.line, column}); edit != edits_.end()) return edit->second;
  if (column >= row.cells.size()) return "";  // a row that was saved without its empty cells
  const Cell& cell = row.cells[column];
  return narrow_.substr(cell.begin, cell.end - cell.begin);
}

void SheetEditor::set(const Row& row, std::size_t column, const std::string& text) {
  const bool is_quoted = trim(as_written(row, column)).starts_with('"') ||
                         text.find(sheet_.separator) != std::string::npos;
  edits_[{row.line, column}] = is_quoted ? '"' + text + '"' : text;
}

void SheetEditor::set_marked_part(const Row& row, std::size_t column, const std::string& mark,
                                  const std::string& text) {
  std::string inner(trim(as_written(row, column)));
  inner =
      inner.starts_with('"') ? inner.substr(1, inner.size() - 2) : replace_all(inner, "\"", "\"\"");
  const std::size_t start = inner.find(mark);
  if (const std::size_t end = inner.find(']', start); end != std::string::npos) {
    inner.replace(start, end + 1 - start, text);
  } else {
    inner += (inner.empty() ? "" : " ") + text;
  }
  edits_[{row.line, column}] = '"' + inner + '"';
}

std::string SheetEditor::line_of(const Row& row, const std::vector<std::size_t>& columns) const {
  std::vector<std::string> cells;
  cells.reserve(columns.size());
  for (const std::size_t column : columns) cells.push_back(as_written(row, column));
  return join(cells, {&sheet_.separator, 1});
}

std::string SheetEditor::bytes() const {
  std::string text;
  std::size_t copied = 0;
  for (const Row& row : sheet_.rows) {
    const auto after = edits_.lower_bound({row.line + 1, 0});
    if (after == edits_.lower_bound({row.line, 0})) continue;
    std::vector<std::size_t> columns(
        std::max(row.cells.size(), std::prev(after)->first.second + 1));
    std::iota(columns.begin(), columns.end(), 0);
    text.append(narrow_, copied, row.cells.front().begin - copied).append(line_of(row, columns));
    copied = row.cells.back().end;
  }
  return from_narrow_text(text.append(narrow_, copied), original_);
}

std::string SheetEditor::part(const std::vector<const Row*>& rows,
                              const std::vector<std::size_t>& columns) const {
  const Row& header = sheet_.header;
  const char* line_end = narrow_.compare(header.cells.back().end, 1, "\r") == 0 ? "\r\n" : "\n";
  // A platform reads no title above the header, so only the byte-order mark stays.
  std::string text = narrow_.starts_with("\uFEFF") ? "\uFEFF" : "";
  text += line_of(header, columns) + line_end;
  for (const Row* row : rows) text += line_of(*row, columns) + line_end;
  return from_narrow_text(text, original_);
}

}  // namespace algograde
