#pragma once

#include "harness/course/handout/file_set.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Adds the scripts that get algograde from `source` and install every compiler that the specs
/// can need. Throws InputError for a source with a password in it.
void add_tools(FileSet& folder, const std::string& source, const std::vector<Spec>& specs);

}  // namespace algograde
