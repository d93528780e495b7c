#pragma once

#include "harness/exam/marking/mark_part.hpp"

// What a wrong list earns in a part with `partial`. Entries are compared as text.

namespace algograde {

/// Each entry in its right place earns its share. A list with an entry left out is for review.
PartMark credit_for_list(const Part& part, const Words& given, const Words& right);

/// A wrong member takes away what a right one earns, so that listing everything earns nothing.
PartMark credit_for_set(const Part& part, const Words& given, const Words& right);

}  // namespace algograde
