#pragma once

#include <optional>
#include <string>

#include "harness/base/support/files.hpp"

namespace algograde {

/// A program on the PATH that confined code could run too.
std::optional<fs::path> find_program(const std::string& name);

}  // namespace algograde
