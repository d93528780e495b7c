#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/problem/model/shape.hpp"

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
};

enum class Order { as_drawn, shuffled, ascending, descending, peak, valley };

struct FieldRecipe {
  Range range;
  Distribution distribution = Distribution::uniform;
  Order order = Order::as_drawn;
  /// If set, a scalar is this column's sum times a percentage from `percent`.
  std::optional<std::size_t> share_of;
  Range percent{0, 100};
  /// If set, a number lies this far above the field that bounds it from below.
  std::optional<Range> gap;
};

/// Ties two columns together by the ratio of the first to the second.
struct RatioRecipe {
  enum class Kind {
    any,
    equal,  ///< a few ratios, each in several guises
    close,  ///< neighbouring fractions such as 4098/4097 and 4097/4096
  };
  std::size_t top = 0;
  std::size_t bottom = 0;
  Kind kind = Kind::any;
  Order order = Order::as_drawn;
};

/// A case written out, with the answer that came with it, if any.
struct FixedCase {
  Instance instance;
  std::optional<std::string> answer_text;
  std::string source;  ///< the file that holds the instance
};

/// One entry under a group's `cases`: fixed instances, or how to make some.
struct Recipe {
  enum class Kind { fixed, every, drawn };

  std::string name;
  Kind kind = Kind::drawn;
  std::vector<FixedCase> fixed;
  std::size_t count = 1;
  std::vector<FieldRecipe> fields;  ///< one for each field of the instance
  std::optional<RatioRecipe> ratios;
  std::string place;  ///< "file:line", for faults found only while generating
};

constexpr std::size_t kMostCasesInRecipe = 100'000;

/// A recipe that draws every field from its whole range.
inline Recipe plain_recipe(const InstanceShape& shape) {
  Recipe recipe;
  for (const Field& field : shape.fields) recipe.fields.push_back({field.range});
  return recipe;
}

}  // namespace algograde
