#pragma once

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Keys of a recipe that are not fields, and so cannot be the names of fields.
const std::vector<std::string>& recipe_keys();

/// Reads a `cases` map. Ranges are cut to the shape's limits, and fixed cases outside them are
/// dropped if inherited, so that a spec which extends another can tighten the limits alone.
std::vector<Recipe> read_recipes(const Yaml& cases, const InstanceShape& shape, SpecFiles& files);

}  // namespace algograde
