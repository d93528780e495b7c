#pragma once

#include <vector>

#include "harness/base/support/random.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// `rows` numbers from `range`, distributed and ordered as the recipe says.
Column draw_column(const FieldRecipe& recipe, Range range, std::size_t rows, Random& random);

/// Redraws and reorders two columns so that their ratios are as the recipe says.
void shape_ratios(const Recipe& recipe, Instance& instance, Random& random);

/// Moves equal numbers apart as little as it can. Numbers leave the range if it is too narrow.
void make_distinct(Column& column, Range range);

}  // namespace algograde
