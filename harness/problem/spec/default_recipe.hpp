#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// A recipe in terms that suit any instance.
struct DefaultRecipe {
  /// How large the instances are. Each is a share of the limits, so that a problem with a slow
  /// method and low limits is not given hundreds of its largest cases.
  enum class Scale { least, least_to_tiny, tiny, small, medium, thousands, largest, growing };
  /// The part of their range that numbers come from.
  enum class Part { whole, least, largest, near_largest, upper_half };

  std::string group;
  std::string name;
  std::size_t count = 1;
  Scale scale = Scale::small;
  std::int64_t width = 0;  ///< of small numbers; 0 for a `part` of the range
  Part part = Part::whole;
  Distribution distribution = Distribution::uniform;
  Order order = Order::as_drawn;
  Mix mix = Mix::any;
};

/// With its name and count, and every slot left open.
Recipe named_recipe(const Spec& spec, const DefaultRecipe& wanted);
/// For a slot that counts something.
SlotRecipe count_recipe(const Slot& slot, const DefaultRecipe& wanted);
Recipe drawn_recipe(const Spec& spec, const DefaultRecipe& wanted);

}  // namespace algograde
