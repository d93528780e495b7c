#pragma once

#include "harness/cli/commands.hpp"
#include "harness/course/classroom/publish.hpp"

// What `batch` and `merge` share.

namespace algograde {

void add_class_flags(CLI::App& command, std::string& out, ClassFiles& files);

ExitStatus show_class_summary(const ClassSummary& summary);

}  // namespace algograde
