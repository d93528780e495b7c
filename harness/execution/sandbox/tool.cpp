#include "harness/execution/sandbox/tool.hpp"

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"

namespace algograde {
namespace {

/// More than an ordinary solution takes to compile, and less than Gradescope gives.
constexpr std::size_t kExcessiveCompilerBytes = 600 * kMegabyte;

/// How gcc ends when the system kills its compiler. A message made by the source cannot end so.
bool ends_with_kill(std::string_view output) {
  return output.ends_with("Killed signal terminated program cc1plus\ncompilation terminated.\n") ||
         output.ends_with("Killed signal terminated program cc1\ncompilation terminated.\n");
}

}  // namespace

ToolRun run_tool(Launch launch, ToolLimits limits) {
  constexpr std::size_t kMostOutput = std::size_t{256} << 10;
  launch.cpu_seconds = static_cast<std::size_t>(limits.cpu_seconds) * 2 + 1;
  Pipe input;
  Pipe output;
  input.out.close();
  Process process(launch, {input.in.get(), output.out.get(), output.out.get()});
  output.out.close();

  ToolRun run;
  Watchdog watchdog(process.group(), limits.cpu_seconds, limits.memory_mb * kMegabyte);
  std::array<char, 16384> buffer{};
  while (!run.overrun && (output.in.is_open() || !process.has_ended())) {
    pollfd ready{output.in.get(), POLLIN, 0};
    if (poll(&ready, 1, output.in.is_open() ? 4 * Watchdog::kTickMilliseconds : 1) > 0) {
      const ssize_t size = read(output.in.get(), buffer.data(), buffer.size());
      if (size == 0) output.in.close();
      if (size > 0 && run.output.size() < kMostOutput) run.output.append(buffer.data(), size);
    }
    if (watchdog.is_due()) run.overrun = watchdog.look();
  }
  const int status = process.finish();
  throw_if_interrupted();
  run.succeeded = !run.overrun && WIFEXITED(status) && WEXITSTATUS(status) == 0;
  if (!run.overrun && ends_with_kill(run.output) &&
      watchdog.most_memory_bytes() < kExcessiveCompilerBytes) {
    throw GraderFault("the system killed the compiler; this machine may be short of memory");
  }
  return run;
}

}  // namespace algograde
