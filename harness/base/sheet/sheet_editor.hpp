#pragma once

#include <map>
#include <string>

#include "harness/base/sheet/csv_parser.hpp"

namespace algograde {

/// Changes cells in the bytes that a Sheet was parsed from, and keeps every other byte.
class SheetEditor {
 public:
  SheetEditor(std::string bytes, char separator);

  /// At most once a row. `text` is ASCII without quotes or line ends, such as a number.
  void set(const Row& row, std::size_t column, const std::string& text);

  std::string bytes() const;

 private:
  struct Edit {
    std::size_t end;
    std::string text;
  };

  std::string original_;
  std::string narrow_;
  char separator_;
  std::map<std::size_t, Edit> edits_;  ///< by where they begin in `narrow_`
};

}  // namespace algograde
