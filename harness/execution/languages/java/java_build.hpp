#pragma once

#include "harness/execution/languages/workshop.hpp"

namespace algograde {

BuildResult build_java(const Workshop& workshop);

}  // namespace algograde
