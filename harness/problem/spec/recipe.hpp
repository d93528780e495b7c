#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/model/shape.hpp"
#include "harness/problem/spec/hard_shapes.hpp"

namespace algograde {

/// How the numbers of a column are drawn from their range.
enum class Distribution {
  uniform,
  log,          ///< every number of digits is as likely
  equal,        ///< one number, repeated
  few,          ///< two to four different numbers
  extremes,     ///< only the two ends of the range
  fibonacci,    ///< 1 1 2 3 5 ..., for the deepest trees
  powers,       ///< 1 2 4 8 ...
  alternating,  ///< high and low by turns, with an occasional slip
  skewed,       ///< each number about 1.6 times as often as the next, for the longest codewords
  clusters,     ///< close around a few places
  last_digit,   ///< large, and equal but for the last digit
};

enum class Order { as_drawn, shuffled, ascending, descending, peak, valley };

/// How the methods of a class follow one another.
enum class Mix {
  any,          ///< one of the others for each case
  even,         ///< adding, removing and looking are equally likely
  waves,        ///< the object grows, empties and grows again
  filling,      ///< first all that adds, and then the rest
  adding,       ///< nearly all add, for the largest object
  steady,       ///< it grows to a power of two, and then goes up and down across that
  two_objects,  ///< as `any`, and switching between two objects
};

/// How to draw the numbers of one slot.
struct SlotRecipe {
  Range range;
  Distribution distribution = Distribution::uniform;
  Order order = Order::as_drawn;
  /// If set, a single number is the sum of this slot's numbers times a percentage from `percent`.
  std::optional<std::size_t> share_of;
  Range percent{0, 100};
  /// If set, a number lies this far above the field that bounds it from below.
  std::optional<Range> gap;
  /// If set, reals have no more decimal places than this.
  std::optional<int> decimals;
  Mix mix = Mix::any;
};

/// Ties two columns together by the ratio of the first to the second.
struct RatioRecipe {
  enum class Kind {
    any,
    equal,  ///< a few ratios, each in several guises
    close,  ///< neighbouring fractions such as 4098/4097 and 4097/4096
  };
  ColumnName top;
  ColumnName bottom;
  Kind kind = Kind::any;
  Order order = Order::as_drawn;
};

/// A case written out, with the answer that came with it, if any.
struct FixedCase {
  Instance instance;
  std::optional<Answer> answer;
  std::string source;  ///< the file that holds the instance
};

/// One entry under a group's `cases`: fixed instances, or how to make some.
struct Recipe {
  enum class Kind {
    fixed,
    every,
    drawn,      ///< from the instance's types
    generated,  ///< by the instructor's generator, which is told the size alone
  };

  std::string name;
  Kind kind = Kind::drawn;
  std::vector<FixedCase> fixed;
  std::size_t count = 1;
  std::vector<SlotRecipe> slots;
  std::optional<RatioRecipe> ratios;
  std::optional<GraphRecipe> graph;
  std::optional<TextRecipe> texts;
  bool repeats_rows = false;
  std::vector<std::string> generator_kinds;  ///< taken in turns
  /// Nobody asked for it by name, so it may give fewer cases where a validity rule refuses them.
  bool is_default = false;
  /// It gives no case, and no error, where the spec's relations leave no room for it.
  bool is_optional = false;
  std::string place;  ///< "file:line", for faults found only while generating
};

constexpr std::size_t kMostCasesInRecipe = 100'000;
/// What hard shapes may add to a default group.
constexpr Int128 kMostCellsOfHardRecipes = 8'000'000;

/// One of the newer keys of a recipe. A field of that name was there first, so the key gets a `_`.
std::string recipe_key(std::string key, const InstanceShape& shape);

/// A recipe that draws every slot from its whole range.
Recipe plain_recipe(const InstanceShape& shape);

/// Numbers that a person can check at a glance: about `width` different ones, near 0.
SlotRecipe small_numbers(const Slot& slot, std::int64_t width);
/// With such numbers, with `counts` rows, and with as few instances as an input may hold.
Recipe small_recipe(const InstanceShape& shape, Range counts, std::int64_t width);

/// The most numbers and letters that a value of the type holds under this recipe.
Int128 most_cells(const Type& type, const InstanceShape& shape, const Recipe& recipe);

/// Chooses how many instances an input holds, for a recipe that does not say.
void fit_instances(Recipe& recipe, const InstanceShape& shape);

}  // namespace algograde
