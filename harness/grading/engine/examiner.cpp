#include "harness/grading/engine/examiner.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// Once a group's cases together have taken this many times the limit for one, it is thinned.
constexpr double kLimitsInGroup = 40;
constexpr std::size_t kCasesWhenThinned = 30;

std::pair<Verdict, std::string> describe_ending(Ending ending, const RunLimits& limits,
                                                const Spec& spec) {
  const std::string seconds = to_decimal(limits.cpu_seconds);
  switch (ending) {
    case Ending::out_of_time:
      return {Verdict::timeout, fmt::format("Your code did not finish within the time limit of {} "
                                            "s: it is too slow, or a loop does not end.",
                                            seconds)};
    case Ending::fell_asleep:
      return {Verdict::timeout, fmt::format("Your code waited for {} s without working: it sleeps, "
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

/// It returns something else than an answer, or needs a global that the program would have read.
bool is_no_stand_alone_function(const Run& run) {
  return run.ending == Ending::finished
             ? std::holds_alternative<Unreadable>(run.answer)
             : !run.crash.exception.empty() && run.crash.exception[0] == "NameError";
}

}  // namespace

Examiner::Examiner(const Problem& problem, Sources sources, Executable executable)
    : problem_(problem),
      sources_(std::move(sources)),
      runner_(problem.spec(), std::move(executable), sources_.toolchain.time_factor) {}

std::optional<Failure> Examiner::judge(const Case& one, Run& run, double cpu_seconds) const {
  Verdict verdict = Verdict::wrong_answer;
  std::optional<std::string> reason;
  if (run.ending != Ending::finished) {
    std::tie(verdict, reason) =
        describe_ending(run.ending, runner_.limits_for(one.instance, cpu_seconds), problem_.spec());
  } else if (const auto* unreadable = std::get_if<Unreadable>(&run.answer)) {
    reason = unreadable->reason;
  } else if (one.best) {
    reason = problem_.oracle().judge(one.instance, std::get<Answer>(run.answer), *one.best);
  } else if (const auto assessed =
                 problem_.oracle().assess(one.instance, std::get<Answer>(run.answer));
             std::holds_alternative<Illegal>(assessed)) {
    reason = std::get<Illegal>(assessed).reason;
  }
  if (!reason) return std::nullopt;
  return Failure{verdict, one, cpu_seconds, std::move(run), std::move(*reason)};
}

std::optional<Failure> Examiner::try_alone(const Case& one, double cpu_seconds) {
  Run run = runner_.run_alone(one.instance, cpu_seconds);
  return judge(one, run, cpu_seconds);
}

std::optional<Failure> Examiner::confirm(Failure failure, bool ran_first) {
  // A Python file may have a helper of the function's name, and be a program all the same.
  if (!passed_any_ && runner_.calls_function() && runner_.executable().offers_program &&
      is_no_stand_alone_function(failure.run)) {
    runner_.call_function(false);
    if (!try_alone(failure.failed, failure.cpu_seconds)) return std::nullopt;
    runner_.call_function(true);
  }
  if (ran_first || runner_.gets_own_process(failure.failed.instance)) return failure;
  if (auto again = try_alone(failure.failed, failure.cpu_seconds)) return again;
  // Leaks add up over many calls, which is no mistake of the kind that has a name.
  keeps_state_ |=
      failure.verdict != Verdict::memory_limit && failure.verdict != Verdict::output_limit;
  runner_.isolate();
  return std::nullopt;
}

GroupOutcome Examiner::run_group(const Cases& cases, double cpu_seconds) {
  const std::vector<const Instance*> instances = instances_of(cases);
  const double allowance =
      kLimitsInGroup * runner_.limits_for(*instances[0], cpu_seconds).cpu_seconds;
  const std::size_t stride = 1 + cases.size() / kCasesWhenThinned;
  const std::size_t starts_before = runner_.starts();
  double spent = 0;
  GroupOutcome outcome;
  runner_.use_fresh_process();
  for (std::size_t next = 0; next < cases.size() && !outcome.failure;) {
    const std::size_t first = next;
    runner_.run_each(
        std::span(instances).subspan(first), cpu_seconds, [&](std::size_t index, Run& run) {
          ++outcome.cases;
          spent += run.cpu_seconds + run.idle_seconds;
          outcome.failure = judge(cases[first + index], run, cpu_seconds);
          passed_any_ |= !outcome.failure;
          const bool thins =
              stride > 1 && (spent > allowance || runner_.starts() > starts_before + 8);
          thinned_cases_ |= thins;
          next += thins ? stride : 1;
          return !outcome.failure && !thins;
        });
    if (outcome.failure) outcome.failure = confirm(std::move(*outcome.failure), outcome.cases == 1);
  }
  return outcome;
}

}  // namespace algograde
