#pragma once

#include <string>
#include <vector>

#include "harness/course/authoring/hole_search.hpp"

namespace algograde {

/// Writes the inputs to the spec's folder of `more_cases`, and gives the spec that key if it has
/// none. Returns what was done, in words. Throws InputError with the spec as it was.
std::string save_as_fixed_cases(const Spec& spec, const std::vector<Hole>& holes);

}  // namespace algograde
