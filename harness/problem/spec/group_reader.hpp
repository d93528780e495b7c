#pragma once

#include <vector>

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Reads a spec's `groups`. The spec's shape and limits must have been read already.
std::vector<GroupSpec> read_groups(const Yaml& groups, const Spec& spec, SpecFiles& files);

}  // namespace algograde
