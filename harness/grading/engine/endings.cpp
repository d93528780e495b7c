#include "harness/grading/engine/endings.hpp"

#include <fmt/format.h>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/bans.hpp"
#include "harness/execution/languages/diagnostics.hpp"

namespace algograde {

std::pair<Verdict, std::string> describe_ending(Ending ending, const RunLimits& limits,
                                                const Spec& spec) {
  const std::string seconds = to_decimal(limits.cpu_seconds);
  switch (ending) {
    case Ending::out_of_time:
      return {Verdict::timeout, fmt::format("Your code did not finish within the time limit of {} "
                                            "s. It is too slow, or a loop does not end.",
                                            seconds)};
    case Ending::fell_asleep:
      return {Verdict::timeout, fmt::format("Your code waited for {} s without working. It sleeps, "
                                            "or waits for something that never comes.",
                                            seconds)};
    case Ending::out_of_memory:
      return {Verdict::memory_limit,
              fmt::format("Your code needed more than {} MB of memory.", spec.limits.memory_mb)};
    case Ending::too_much_output:
      return {Verdict::output_limit,
              "Your code printed or wrote far more than an answer. Look for output inside a loop "
              "that does not end."};
    default:
      return {Verdict::crash, ""};
  }
}

std::string describe_leak(const Leak& leak) {
  return fmt::format("Memory is allocated and never freed: {}, with {} in all.",
                     counted(leak.blocks, "block"), counted(leak.bytes, "byte"));
}

CompileError ban_broken_in(const CrashReport& crash, const Sources& sources) {
  return banned_use(crash.banned->message, place_in(crash.banned->place, sources, {}), sources);
}

}  // namespace algograde
