#pragma once

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Sets the spec's groups: the default ones if it asks for them, with its own `groups` laid over
/// those. All else in the spec must have been read already.
void read_groups(Spec& spec, SpecFiles& files);

/// The top-level `more_cases`, once the groups are read.
void add_more_cases(const Yaml& folders, Spec& spec, SpecFiles& files);

}  // namespace algograde
