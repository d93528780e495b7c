#pragma once

#include <string>
#include <vector>

#include "harness/base/support/files.hpp"

namespace algograde {

/// Writes a small working problem, with the folder's name as its id, and returns the files' names.
/// Throws InputError, before anything is written, if one of them is there already.
std::vector<std::string> write_new_problem(const fs::path& folder, const std::string& kind);

/// Each has a folder in templates/. The first is the usual one.
const std::vector<std::string>& kinds_of_problem();

}  // namespace algograde
