#pragma once

#include <string>
#include <vector>

namespace algograde {

/// The ids of the problems inside the program, sorted.
std::vector<std::string> bundled_problem_ids();

/// The problems that a folder is graded against, and an exam asks about, when none is named.
std::vector<std::string> default_problem_ids();

}  // namespace algograde
