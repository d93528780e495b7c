#pragma once

#include <string>

#include "harness/course/handout/file_set.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Writes into `folder` a package with no more than `check` needs: the samples, if they are public,
/// and the output validator.
void add_public_package(FileSet& handout, const std::string& folder, const Spec& spec,
                        bool with_input_validators);

}  // namespace algograde
