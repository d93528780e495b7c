#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"

namespace algograde {

/// Nothing if the variable is unset or empty.
std::optional<std::string> environment_variable(const std::string& name);

/// "NAME=value" for each of these that is set, to hand on to a child.
std::vector<std::string> inherited_variables(const std::vector<std::string>& names);

/// Each program of this name on the PATH, in its order. A name with a slash is itself the path.
std::vector<fs::path> programs_named(const std::string& name);

}  // namespace algograde
