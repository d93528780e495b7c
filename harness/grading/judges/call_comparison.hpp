#pragma once

#include <string>
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Names the first call whose result is not the right one. There must be one.
std::string first_wrong_call(const Spec& spec, const Instance& instance, const Answer& yours,
                             const Answer& right);

}  // namespace algograde
