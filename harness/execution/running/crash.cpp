#include "harness/execution/running/crash.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <string_view>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/language.hpp"

namespace algograde {

CrashCause cause_of_crash(const Run& run, const Executable& executable, const Sources& sources) {
  const CrashReport& crash = run.crash;
  if (crash.broke_protocol) return {"The code wrote to a file descriptor that it had not opened."};
  if (auto cause = language_of(sources.toolchain).explain(crash, run.printed, executable, sources))
    return *cause;
  if (WIFSIGNALED(crash.wait_status))
    return {
        fmt::format("The code was ended by signal {}.", WTERMSIG(crash.wait_status)), {}, false};
  if (WEXITSTATUS(crash.wait_status) == 0) return {"The code called exit before it had answered."};
  // Code that has overwritten the driver's own variables can end in this way too.
  return {fmt::format("The code ended with exit status {}. It must return its answer, and a "
                      "program must end with status 0.",
                      WEXITSTATUS(crash.wait_status)),
          {},
          false};
}

std::optional<int> exit_status_of(const Run& run) {
  const int status = run.crash.wait_status;
  // Python's driver reports an exit as an exception, so that it has a line.
  if (run.ending == Ending::crashed && run.crash.threw("SystemExit"))
    return parse_integer(run.crash.exception->message);
  if (run.ending > Ending::crashed || run.crash.exception || !WIFEXITED(status))
    return std::nullopt;
  return WEXITSTATUS(status);
}

std::string own_prints(const Run& run) {
  std::string kept;
  for (const std::string_view line : split_lines(run.printed)) {
    const bool is_runtime = line.starts_with("terminate called") || line.starts_with("  what():") ||
                            (contains(line, "Assertion ") && line.ends_with(" failed.")) ||
                            line.starts_with("algograde: ");
    if (run.ending == Ending::finished || !is_runtime) kept.append(line).append("\n");
  }
  return kept;
}

}  // namespace algograde
