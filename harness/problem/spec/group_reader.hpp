#pragma once

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Sets the spec's groups: the default ones if it asks for them, with its own `groups` laid over
/// those. All else in the spec must have been read already.
void read_groups(Spec& spec, SpecFiles& files);

/// `edge`, or else the last group with points that can take a fixed case. Null if there is none.
GroupSpec* group_for_more_cases(Spec& spec);
/// The top-level `more_cases`, once the groups are read.
void add_more_cases(const Yaml& folders, Spec& spec, SpecFiles& files);

}  // namespace algograde
