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
  std::optional<int> exit_status;
  std::optional<Overrun> overrun;
  std::string output;  ///< the start of standard output and error together
  ToolLimits limits;
};

/// Runs a compiler or a like tool to its end. Its input is empty unless a file is given.
ToolRun run_tool(Launch launch, ToolLimits limits = {},
                 const FileDescriptor& input_file = FileDescriptor());

}  // namespace algograde
