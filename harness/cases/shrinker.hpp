#pragma once

#include <functional>

#include "harness/problem/model/shape.hpp"

namespace algograde {

/// What the shrinker asks of its caller, who also keeps the budget.
struct ShrinkTrial {
  /// Only ever given valid instances, each simpler than the last that failed.
  std::function<bool(const Instance&)> fails;
  std::function<bool()> may_go_on;
};

/// The simplest failing instance found: fewest rows first, then the smallest numbers. The same
/// answers from `trial` always give the same result.
Instance shrink(const InstanceShape& shape, Instance failing, const ShrinkTrial& trial);

}  // namespace algograde
