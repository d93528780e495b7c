#pragma once

#include <string>

#include "harness/base/support/files.hpp"

namespace algograde {

/// "0.1.0"
std::string program_version();

/// Whether this is the name of a dynamic loader, such as ld-linux-x86-64.so.2.
bool is_loader(const fs::path& file);

/// Where the running program is, even if it was started as an argument of its loader.
fs::path program_path();

/// Differs between any two builds, and is the same for a copy on another machine.
std::string program_identity();

}  // namespace algograde
