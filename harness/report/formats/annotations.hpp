#pragma once

#include "harness/grading/result/result.hpp"

namespace algograde {

/// GitHub's `::error` commands for the first failures, a line each. `source_prefix` leads from the
/// workspace to the submission; without one, no file is named.
std::string github_annotations(const Result& result,
                               const std::optional<std::string>& source_prefix);

}  // namespace algograde
