#pragma once

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// From `support`: files and folders, or a map from languages to those.
void read_support(const Yaml& node, Spec& spec, SpecFiles& files);

/// A compiler in the sandbox cannot see the course's folders. So the headers in one that a flag
/// such as `-Iinclude` names become support files.
void adopt_folders_in_flags(Spec& spec, SpecFiles& files);

}  // namespace algograde
