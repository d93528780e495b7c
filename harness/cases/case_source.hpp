#pragma once

#include <rapidcheck/Shrinkable.h>

#include <memory>
#include <vector>

#include "harness/base/support/hash.hpp"
#include "harness/cases/domain.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// An instance, with the tree of the simpler ones that its source allows.
using DrawnCase = rc::Shrinkable<Instance>;

/// Where the cases of one recipe come from: a file, an enumeration, the types, or an instructor's
/// generator. Each keeps the domain's rule, in its cases and in their shrinks.
class CaseSource {
 public:
  virtual ~CaseSource() = default;

  /// They depend on `seed`, the recipe and its name, and on nothing else. Throws InputError if the
  /// recipe cannot be met.
  virtual std::vector<DrawnCase> cases(Hash seed) const = 0;
};

/// Both must outlive the source, and the domain its cases too.
std::unique_ptr<CaseSource> source_of(const Recipe& recipe, const Domain& domain);

}  // namespace algograde
