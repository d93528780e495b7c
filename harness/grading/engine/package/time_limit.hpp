#pragma once

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Gives a package that states no time limit the one that its accepted submissions need, and keeps
/// that in a file beside it. Says so among the spec's warnings. Does nothing to any other spec.
/// Throws InputError if no such submission can be run here.
void settle_time_limit(Spec& spec);

}  // namespace algograde
