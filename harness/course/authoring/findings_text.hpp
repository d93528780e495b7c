#pragma once

#include "harness/course/authoring/mutation.hpp"

// What `validate` prints.

namespace algograde {

std::string validation_as_text(const Validation& validation);
std::string mutation_as_text(const MutationReport& report);

}  // namespace algograde
