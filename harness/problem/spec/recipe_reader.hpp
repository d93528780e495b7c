#pragma once

#include <string>
#include <vector>

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Keys of a recipe that are not fields, and so cannot be the names of fields.
const std::vector<std::string>& recipe_keys();

/// The words for each Distribution, Order, Mix and RatioRecipe::Kind.
const std::vector<std::string>& distribution_names();
const std::vector<std::string>& order_names();
const std::vector<std::string>& mix_names();
const std::vector<std::string>& ratio_shape_names();

/// Reads a `cases` map over the recipes in `defaults`, which it may change key by key or remove.
/// One of a hard shape is replaced whole. Ranges are cut to the spec's limits.
std::vector<Recipe> read_recipes(const Yaml& cases, Spec& spec, SpecFiles& files,
                                 std::vector<Recipe> defaults = {});

}  // namespace algograde
