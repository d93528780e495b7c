#pragma once

#include "harness/course/handout/public_spec.hpp"

namespace algograde {

/// What the templates know of one problem, whose stub is in `language`.
Json problem_data(const Spec& spec, const PublicSpec& shipped, const std::vector<Example>& examples,
                  const Toolchain& language);

}  // namespace algograde
