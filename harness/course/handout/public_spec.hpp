#pragma once

#include "harness/course/handout/examples.hpp"
#include "harness/course/handout/file_set.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

/// The part of a problem that students may have.
struct PublicSpec {
  std::string name;                   ///< a bundled id, or the path of a spec within the handout
  bool lacks_cases = false;           ///< `check` runs less than `grade`, apart from the seed
  std::vector<Toolchain> toolchains;  ///< with no path of the instructor's machine
};

/// Adds a spec that extends nothing, with its files, unless a bundled problem says the same.
/// It is built from what may be shown, so that a key unknown here is left out rather than leaked.
PublicSpec add_public_spec(FileSet& handout, const Problem& problem,
                           const std::vector<Example>& examples, bool ships_reference);

}  // namespace algograde
