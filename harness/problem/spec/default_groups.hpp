#pragma once

#include <vector>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The groups of a spec that lists none, made from its instance. With `has_growth`, the last one is
/// for the growth bound, which the caller sets.
std::vector<GroupSpec> default_groups(const Spec& spec, bool has_growth);

}  // namespace algograde
