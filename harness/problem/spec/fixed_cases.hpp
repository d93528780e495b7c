#pragma once

#include <vector>

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Whether a recipe has one of the keys `input`, `folder` and `case_file`.
bool has_fixed_cases(const Yaml& recipe);

/// Inherited cases that break the spec's limits are dropped, so that a spec which extends another
/// can tighten the limits alone.
std::vector<FixedCase> read_fixed_cases(const Yaml& recipe, const Spec& spec, SpecFiles& files);

}  // namespace algograde
