#pragma once

#include <string_view>

namespace algograde {

/// A symbol of mathematics that both LaTeX and a browser can print.
struct Symbol {
  enum class Kind { letter, sign, bracket, large };

  std::string_view command;  ///< without its backslash
  char32_t character;
  Kind kind = Kind::sign;
};

/// Both give null for any other.
const Symbol* symbol_called(std::string_view command);
const Symbol* symbol_written(char32_t character);

}  // namespace algograde
