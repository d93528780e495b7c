#pragma once

#include "harness/grading/judges/oracle.hpp"

namespace algograde {

/// For a spec with a `reference`. Without a `checker`, only the reference's answer is right.
std::unique_ptr<Oracle> make_source_oracle(const Spec& spec);

}  // namespace algograde
