#pragma once

#include "harness/execution/sandbox/process.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

/// A toolchain's program as found on this machine.
struct Installation {
  fs::path program;
  std::string version;
  /// Changes when the program is upgraded.
  std::string identity;
  /// All that the program and what it builds need to read.
  std::vector<fs::path> files;
};

/// What a trusted tool prints, such as its version. It runs unconfined. Nothing if it fails.
std::optional<std::string> ask_tool(std::vector<std::string> command);

std::optional<Installation> find_installation(const Toolchain& toolchain);

/// As `find_installation`, but a missing one is a GraderFault.
Installation require_installation(const Toolchain& toolchain);

/// How to start a confined compiler that reads `folder` and writes only to `output`.
Launch compiler_launch(const Installation& installation, const fs::path& home,
                       const fs::path& folder, const fs::path& output);

}  // namespace algograde
