#pragma once

#include "harness/course/autograder/shipped_assignment.hpp"

namespace algograde {

/// The bytes of a Gradescope autograder: its two scripts, this program, the assignment and the
/// seed.
std::string gradescope_zip(const ShippedAssignment& shipped, const std::string& seed);

}  // namespace algograde
