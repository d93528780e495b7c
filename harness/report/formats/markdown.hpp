#pragma once

#include "harness/grading/result/result.hpp"

namespace algograde {

/// The Markdown report in at most `most_bytes`: whole if it fits, else without the explanations,
/// else empty.
std::string markdown_within(const Result& result, std::size_t most_bytes);

}  // namespace algograde
