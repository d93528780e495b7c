#pragma once

#include <optional>
#include <string>

#include "harness/execution/sandbox/process.hpp"
#include "harness/execution/sandbox/watchdog.hpp"

namespace algograde {

struct ToolLimits {
  double cpu_seconds = 30;
  std::size_t memory_mb = 1536;
};

struct ToolRun {
  bool succeeded = false;
  std::optional<Overrun> overrun;
  std::string output;  ///< the start of standard output and error together
};

/// Runs a compiler or a like tool to its end, with empty input.
ToolRun run_tool(Launch launch, ToolLimits limits = {});

}  // namespace algograde
