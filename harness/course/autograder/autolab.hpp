#pragma once

#include "harness/course/autograder/shipped_assignment.hpp"

namespace algograde {

/// `autograde-Makefile` and `autograde.tar`, which are all that Autolab gives a job beside the
/// hand-in. The tar holds this program, the assignment and the seed.
std::vector<ZipEntry> autolab_files(const ShippedAssignment& shipped, const std::string& seed);

}  // namespace algograde
