#pragma once

#include <vector>

#include "harness/course/handout/examples.hpp"

namespace algograde {

/// A group's cases stop at this size, except that its smallest is shipped up to kMostBytesOfCase.
constexpr std::size_t kMostBytesOfGroup = std::size_t{256} << 10;
constexpr std::size_t kMostBytesOfCase = std::size_t{2} << 20;

/// The group's cases with their answers, for a handout without the reference. Where not all fit,
/// the recipes take turns, each with its smallest case first.
std::vector<FixedCase> cases_to_ship(const Problem& problem, std::size_t group);

}  // namespace algograde
