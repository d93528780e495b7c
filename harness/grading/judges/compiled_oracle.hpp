#pragma once

#include "harness/grading/judges/oracle.hpp"

namespace algograde {

/// For a spec that names an `oracle`. If its answer is a single number, that is the best value.
std::unique_ptr<Oracle> make_compiled_oracle(const Spec& spec);

}  // namespace algograde
