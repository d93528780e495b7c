#pragma once

#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// The spec of one entry under `functions`: the keys of the whole problem, and the entry's in their
/// place.
Yaml document_of_function(const Yaml& problem, const Yaml& entry);

}  // namespace algograde
