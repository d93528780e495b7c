#pragma once

#include "harness/course/handout/statement.hpp"
#include "harness/grading/engine/problem.hpp"

namespace algograde {

/// Up to three instances for the statement and the unit tests: the first small ones that a public
/// group writes out, or else some drawn for the purpose. None comes from any other group.
std::vector<Example> choose_examples(const Problem& problem);

/// The case with one right answer.
Example solved(const Problem& problem, const Case& one);

}  // namespace algograde
