#pragma once

#include "harness/problem/model/shape.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// If the document asks for the default groups, writes them into it, below any `groups` of its own,
/// and removes the keys that they were made from. Later stages see only `groups`.
void expand_default_groups(Yaml& document, const InstanceShape& shape);

}  // namespace algograde
