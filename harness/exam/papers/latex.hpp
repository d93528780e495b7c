#pragma once

#include <string>
#include <string_view>

#include "harness/problem/compiled/lesson.hpp"

namespace algograde {

/// Any text as text for pdfLaTeX. A character that its fonts lack is printed as `[U+674E]`.
std::string escape_latex(std::string_view text);

/// Whether `escape_latex` prints every character as itself.
bool latex_can_print(std::string_view text);

/// Commands that document.tex defines, one for each line, box and label.
std::string picture_as_latex(const Picture& picture);

}  // namespace algograde
