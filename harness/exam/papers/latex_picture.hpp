#pragma once

#include <string>

#include "harness/problem/compiled/lesson.hpp"

namespace algograde {

/// Commands that document.tex defines, one for each line, box and label.
std::string picture_as_latex(const Picture& picture);

}  // namespace algograde
