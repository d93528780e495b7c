#pragma once

#include <string>

#include "harness/problem/compiled/lesson.hpp"

namespace algograde {

/// For a terminal: numbered steps with aligned tables, in which a * follows each chosen cell.
std::string lesson_as_text(const Lesson& lesson);

/// A `<section>` a step, for a page that styles `div.scroll` and `td.chosen`.
std::string lesson_as_html(const Lesson& lesson);

}  // namespace algograde
