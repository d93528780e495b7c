#pragma once

#include <rapidcheck/Shrinkable.h>

#include <functional>

#include "harness/cases/shrinking/move.hpp"

namespace algograde {

/// The instance with its tree of shrinks. Each is allowed by the domain, which must outlive the
/// tree, and is simpler than its parent: it has fewer entries, or else fewer decimal places, or
/// else smaller numbers.
rc::Shrinkable<Instance> shrink_tree(const Domain& domain, Instance instance, Changes changes);

/// What the walk through a tree asks of its caller, who also keeps the budget.
struct ShrinkTrial {
  std::function<bool(const Instance&)> fails;
  std::function<bool()> may_go_on;
};

/// Follows the first failing shrink for as long as there is one. The same answers from `trial`
/// always give the same result.
Instance shrink(rc::Shrinkable<Instance> failing, const ShrinkTrial& trial);

}  // namespace algograde
