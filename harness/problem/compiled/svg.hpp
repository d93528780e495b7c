#pragma once

#include <string>

#include "harness/problem/compiled/lesson.hpp"

namespace algograde {

/// One `<svg>` element that shrinks to fit its container. It has no XML declaration, style sheet or
/// id, so it serves as a file of its own, and any number of them can be put inline in one page.
std::string to_svg(const Picture& picture);

}  // namespace algograde
