#pragma once

#include <map>
#include <string>

#include "harness/base/sheet/sheet.hpp"

namespace algograde {

/// Changes cells in the bytes that a Sheet was parsed from, and keeps its encoding and its quoting.
class SheetEditor {
 public:
  /// `sheet` must outlive the editor.
  SheetEditor(std::string bytes, const Sheet& sheet);

  // `text` is ASCII without quotes, since the file may be in any encoding.
  void set(const Row& row, std::size_t column, const std::string& text);
  /// Replaces what the cell has from `mark` to the next `]`, or else adds to its end.
  void set_marked_part(const Row& row, std::size_t column, const std::string& mark,
                       const std::string& text);

  /// With every other byte as it was.
  std::string bytes() const;
  /// The header and these rows, with only these columns.
  std::string part(const std::vector<const Row*>& rows,
                   const std::vector<std::size_t>& columns) const;

 private:
  std::string as_written(const Row& row, std::size_t column) const;
  std::string line_of(const Row& row, const std::vector<std::size_t>& columns) const;

  const Sheet& sheet_;
  std::string original_;
  std::string narrow_;
  std::map<std::pair<std::size_t, std::size_t>, std::string> edits_;  ///< by line and column
};

}  // namespace algograde
