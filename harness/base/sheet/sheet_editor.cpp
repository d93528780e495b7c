#include "harness/base/sheet/sheet_editor.hpp"

#include <algorithm>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

SheetEditor::SheetEditor(std::string bytes, char separator)
    : original_(std::move(bytes)), narrow_(to_narrow_text(original_)), separator_(separator) {}

void SheetEditor::set(const Row& row, std::size_t column, const std::string& text) {
  const std::size_t last = row.cells.size() - 1;
  const Cell& cell = row.cells[std::min(column, last)];
  const std::string_view raw = std::string_view(narrow_).substr(cell.begin, cell.end - cell.begin);
  const bool quoted =
      (column <= last && trim(raw).starts_with('"')) || text.find(separator_) != std::string::npos;
  const std::string written = quoted ? '"' + text + '"' : text;
  if (column <= last) {
    edits_[cell.begin] = {cell.end, written};
  } else {  // a row that was saved without its empty cells
    edits_[cell.end] = {cell.end, std::string(column - last, separator_) + written};
  }
}

std::string SheetEditor::bytes() const {
  std::string text;
  std::size_t copied = 0;
  for (const auto& [begin, edit] : edits_) {
    text.append(narrow_, copied, begin - copied).append(edit.text);
    copied = edit.end;
  }
  return from_narrow_text(text.append(narrow_, copied), original_);
}

}  // namespace algograde
