#pragma once

#include "harness/spec/toolchains.hpp"

namespace algograde {

/// A source with one small change.
struct Mutant {
  std::size_t line = 0;
  std::string from;
  std::string to;
  std::string source;
};

/// Changes to comparisons, bounds, constants and number widths, outside comments and literals.
std::vector<Mutant> mutants_of(const std::string& source, Family family);

}  // namespace algograde
