#pragma once

#include <map>
#include <string>
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// From `banned`: for each language's id, the names and the headers, which are in <>.
std::map<std::string, Words> read_bans(const Yaml& node);

}  // namespace algograde
