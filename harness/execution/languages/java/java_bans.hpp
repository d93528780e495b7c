#pragma once

#include <map>
#include <optional>
#include <string>
#include "harness/execution/languages/build.hpp"

namespace algograde {

/// The first banned name that the student's compiled classes refer to. `renamed` gives the
/// student's name for each source file that is the student's own.
std::optional<CompileError> banned_in_classes(const fs::path& folder, const BuildRequest& request,
                                              const std::map<std::string, std::string>& renamed);

}  // namespace algograde
