#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace algograde {

/// One line of comma-separated UTF-8, ending in LF. Any cell may come from a student: control
/// characters are made visible, and text that a spreadsheet would run as a formula gets a leading
/// apostrophe. Plain numbers, negative ones too, stay as they are.
std::string csv_line(const std::vector<std::string>& cells);

/// A cell as it was before `csv_line` gave it those apostrophes.
std::string without_guards(std::string_view cell);

}  // namespace algograde
