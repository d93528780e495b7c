#pragma once

#include "harness/course/authoring/validation.hpp"

namespace algograde {

/// Checks a package's example submissions against their folders' verdicts, and its inputs against
/// its input validators. Its time limit must be settled.
Validation validate_package(const Spec& spec, const ValidationOptions& options);

}  // namespace algograde
