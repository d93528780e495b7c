#include "harness/base/sheet/csv_writer.hpp"

#include <algorithm>
#include <array>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

bool starts_formula(std::string_view text) {
  // Some East Asian editions of Excel take the full-width signs too.
  constexpr std::array kSigns = {"=", "+", "-", "@", "\uFF1D", "\uFF0B", "\uFF0D", "\uFF20"};
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n\""), text.size()));
  return std::ranges::any_of(kSigns, [&](const char* sign) { return text.starts_with(sign); });
}

/// A spreadsheet set to another separator starts a cell there, whatever our quotes say.
bool may_start_cell(std::string_view text, std::size_t at) {
  return at == 0 || contains(";\t\n", text.substr(at - 1, 1));
}

std::string without_formulas(const std::string& text) {
  if (parse_real(text) && std::ranges::none_of(text, is_letter)) return text;
  std::string safe;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (may_start_cell(text, i) && starts_formula(std::string_view(text).substr(i))) safe += '\'';
    safe += text[i];
  }
  return safe;
}

}  // namespace

std::string csv_line(const std::vector<std::string>& cells) {
  std::vector<std::string> written;
  for (const std::string& cell : cells) {
    const std::string text = without_formulas(printable(cell));
    const bool plain = text.find_first_of(",;\t\n\"") == std::string::npos && trim(text) == text;
    written.push_back(plain ? text : '"' + replace_all(text, "\"", "\"\"") + '"');
  }
  return join(written, ",") + "\n";
}

std::string without_guards(std::string_view cell) {
  std::string text;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    if (cell[i] != '\'' || !may_start_cell(cell, i) || !starts_formula(cell.substr(i + 1)))
      text += cell[i];
  }
  return text;
}

}  // namespace algograde
