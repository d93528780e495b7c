#pragma once

#include <vector>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The groups of a spec that lists none, made from its instance. With `has_growth`, the last one is
/// for the growth bound, which the caller sets.
std::vector<GroupSpec> default_groups(const Spec& spec, bool has_growth);

/// For a group that looks for leaks and lists no cases: a sample of the small default ones.
std::vector<Recipe> default_leak_recipes(const Spec& spec);

}  // namespace algograde
