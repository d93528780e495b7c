#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// Any text as text for LaTeX. A character that its usual fonts lack becomes `\lacking{674E}`,
/// which a Unicode engine looks for in other fonts.
std::string escape_latex(std::string_view written);

}  // namespace algograde
