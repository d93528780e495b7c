#include "harness/grading/engine/test_runner.hpp"

#include <fmt/format.h>
#include <fnmatch.h>
#include <sys/wait.h>
#include <algorithm>
#include "harness/base/support/hash.hpp"
#include "harness/base/support/random.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/languages/native/native_language.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/grading/engine/endings.hpp"
#include "harness/problem/forms/wire.hpp"

namespace algograde {
namespace {

/// As cpp/drivers/suite_main.cpp numbers them.
enum class TestOutcome : std::int64_t { failed, passed, skipped };

Executable with_variables(Executable executable, std::int64_t ticket, std::uint64_t seed) {
  executable.launch.environment.push_back(fmt::format("TICKET={}", ticket));
  executable.launch.environment.push_back(fmt::format("RC_PARAMS=seed={}", seed));
  return executable;
}

bool matches_any(const std::string& test, const std::string& patterns) {
  const std::string spaced = replace_all(patterns, ":", " ");
  return std::ranges::any_of(split_words(spaced), [&](std::string_view pattern) {
    return fnmatch(std::string(pattern).c_str(), test.c_str(), 0) == 0;
  });
}

}  // namespace

Type test_answer_type() {
  return record_of({{"ticket", {}}, {"outcome", {}}, {"text", {.kind = Type::Kind::text}}});
}

TestRunner::TestRunner(const Spec& spec, const Sources& sources, Executable executable,
                       std::uint64_t seed)
    : spec_(spec),
      sources_(sources),
      ticket_(static_cast<std::int64_t>(Hash{draw_secret_seed()}.number() / 2)),
      session_(with_variables(std::move(executable), ticket_, seed)) {}

TestResult TestRunner::run(const std::string& name, double cpu_seconds) {
  const std::size_t bytes = spec_.limits.output_mb * kMegabyte;
  const RunLimits limits{cpu_seconds * sources_.toolchain.time_factor, bytes, bytes, !name.empty()};
  std::string call;
  put_value(call, {.kind = Type::Kind::text}, name);
  session_.call(1, call, limits);
  const Run run = session_.next_answer(limits);
  session_.end_child();

  if (run.ending == Ending::crashed) {
    const bool has_exited =
        !run.crash.native && WIFEXITED(run.crash.wait_status) && !run.crash.broke_protocol;
    const CrashCause cause = has_exited
                                 ? CrashCause{"The code called exit before the test had ended."}
                                 : cause_of_crash(run, session_.executable(), sources_);
    return {name, Verdict::crash, at_place(cause.words, cause.place, sources_)};
  }
  if (run.ending != Ending::finished) {
    auto [verdict, reason] = describe_ending(run.ending, limits, spec_);
    return {name, verdict, std::move(reason)};
  }
  const Answer* answer = run.given();
  if (answer == nullptr || (*answer)[0].integer() != ticket_)
    return {name, Verdict::crash, "The code wrote to a file descriptor that it had not opened."};
  const auto outcome = static_cast<TestOutcome>((*answer)[1].integer());
  const std::string text = printable(trim((*answer)[2].text()));
  if (outcome != TestOutcome::passed)
    return {name, outcome == TestOutcome::skipped ? Verdict::skipped : Verdict::wrong_answer, text};
  if (!run.leak) return {name, Verdict::pass, text};
  return {name, Verdict::leak,
          at_place(describe_leak(*run.leak),
                   place_of_calls(run.leak->calls, session_.executable(), sources_), sources_)};
}

std::variant<Words, TestResult> TestRunner::list() {
  const TestResult listing = run("", spec_.limits.cpu_seconds);
  if (listing.verdict != Verdict::pass) return listing;
  Words names;
  for (const std::string_view name : split_lines(listing.message)) names.emplace_back(name);
  return names;
}

bool is_selected(const std::string& test, const std::string& filter) {
  const std::size_t minus = filter.find('-');
  return !matches_any(test, "DISABLED_*:*.DISABLED_*:*/DISABLED_*") &&
         matches_any(test, minus == 0 ? "*" : filter.substr(0, minus)) &&
         (minus == std::string::npos || !matches_any(test, filter.substr(minus + 1)));
}

}  // namespace algograde
