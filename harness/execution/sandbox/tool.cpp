#include "harness/execution/sandbox/tool.hpp"

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/machine_trouble.hpp"

namespace algograde {
namespace {

/// More than an ordinary solution takes to compile, and less than Gradescope gives.
constexpr std::size_t kExcessiveCompilerBytes = 600 * kMegabyte;

}  // namespace

ToolRun run_tool(Launch launch, ToolLimits limits, const FileDescriptor& input_file) {
  constexpr std::size_t kMostOutput = std::size_t{256} << 10;
  launch.cpu_seconds = static_cast<std::size_t>(limits.cpu_seconds) * 2 + 1;
  Pipe input;
  Pipe output;
  input.out.close();
  Process process(launch, {(input_file.is_open() ? input_file : input.in).get(), output.out.get(),
                           output.out.get()});
  output.out.close();

  ToolRun run{.limits = limits};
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
  if (!run.overrun && WIFEXITED(status)) run.exit_status = WEXITSTATUS(status);
  run.succeeded = run.exit_status == 0;
  if (run.succeeded || run.overrun) return run;
  if (watchdog.most_memory_bytes() < kExcessiveCompilerBytes) {
    require_no_kill_from_outside(status, fs::path(launch.command[0]).filename().string());
    require_no_killed_part(run.output);
  }
  // A linker that runs out of room removes its output, and so leaves some.
  const bool lacked_room = contains(run.output, "No space left") && !contains(run.output, "#error");
  if (launch.access) require_room_in(launch.home, lacked_room ? launch.file_bytes : 4 * kMegabyte);
  return run;
}

}  // namespace algograde
