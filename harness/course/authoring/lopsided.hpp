#pragma once

#include "harness/grading/engine/problem.hpp"

namespace algograde {

/// A warning for the whole problem, or else for each group, where nearly all cases have the same
/// answer. Code that always gives that answer comes close to passing them.
Words lopsided_answers(const Problem& problem);

}  // namespace algograde
