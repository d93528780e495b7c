#pragma once

#include <set>
#include <string>

#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

/// Adds to `hand_in.left_out` the files of its folder that are not among `graded`.
void list_unused_files(HandIn& hand_in, const std::set<std::string>& graded);

}  // namespace algograde
