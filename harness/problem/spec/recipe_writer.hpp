#pragma once

#include "harness/problem/spec/recipe.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// A recipe that is not fixed, as an entry under `cases` that reads back as the same recipe.
Yaml recipe_as_yaml(const Recipe& recipe, const InstanceShape& shape);

}  // namespace algograde
