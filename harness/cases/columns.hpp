#pragma once

#include <vector>

#include "harness/base/support/random.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// `rows` numbers from `range`, distributed and ordered as the recipe says.
Integers draw_column(const SlotRecipe& recipe, Range range, std::size_t rows, Random& random);

/// Redraws and reorders two columns so that their ratios are as the recipe says.
Data with_shaped_ratios(const Type& record, const Data& fields, const Recipe& recipe,
                        Random& random);

/// The ranks of the leaves of a random tree. A recipe that asks for Fibonacci numbers gets the
/// deepest.
Integers draw_prefix_free(const Type& word, const SlotRecipe& recipe, std::size_t rows,
                          Random& random);

/// Moves equal numbers apart as little as it can. Numbers leave the range if it is too narrow.
void make_distinct(Integers& column, Range range);

}  // namespace algograde
