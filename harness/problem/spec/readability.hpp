#pragma once

#include <set>
#include <string>

#include "harness/problem/model/type.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// Refuses a type whose text could not be read back for certain. `known` are the slots of the
/// lengths that a reader has before it starts.
void require_readable(const Yaml& node, const Type& type, const std::string& name,
                      std::set<std::size_t> known = {});

}  // namespace algograde
