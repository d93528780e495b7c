#pragma once

#include "harness/execution/languages/source_text.hpp"

namespace algograde {

/// A source with one small change.
struct Mutant {
  std::size_t line = 0;
  std::string from;
  std::string to;
  std::string source;
};

/// Changes to comparisons, bounds, constants and number widths, outside comments and literals.
/// Where `main` is never run, it is left alone: every change to it would survive.
std::vector<Mutant> mutants_of(const std::string& source, Comments comments, bool runs_main);

}  // namespace algograde
