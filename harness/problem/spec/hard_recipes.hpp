#pragma once

#include <string>
#include <vector>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The recipes that the instance's types bring to a default group: deep graphs, periodic texts,
/// tables of one column.
std::vector<Recipe> hard_recipes(const Spec& spec, const std::string& group);

}  // namespace algograde
