#include "harness/grading/engine/examiner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <tuple>
#include <utility>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/engine/endings.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

/// Without a known best, only legality can be judged. Another convention is named only later,
/// once the probes agree.
std::optional<std::string> why_wrong(const Judge& judge, const Case& one, const Answer& answer,
                                     Symptom& symptom) {
  Assessment assessment = judge.assess(one.instance, answer);
  auto* illegal = std::get_if<Illegal>(&assessment);
  symptom.is_illegal = illegal != nullptr;
  if (illegal != nullptr) return std::move(illegal->reason);
  const auto& yours = std::get<Worth>(assessment);
  if (!one.best || judge.is_as_good(one.instance, yours, *one.best)) return std::nullopt;
  return judge.compare(one.instance, yours, *one.best);
}

std::string kind_of_crash(const Run& run) {
  const CrashReport& crash = run.crash;
  if (crash.overflowed_stack()) return "stack";
  if (crash.exception) return crash.exception->type + " " + crash.exception->place;
  // Memory that is damaged ends in any signal.
  return crash.native ? crash.native->signal == SIGFPE ? "division" : "memory" : "exit";
}

/// A virtual machine that has just started is slow on any case.
double shortest_trial(const Executable& executable) {
  return executable.launch.access->may_fork ? 0.01 : 0.5;
}

}  // namespace

Examiner::Examiner(const Problem& problem, Sources sources, Executable executable)
    : problem_(problem),
      sources_(std::move(sources)),
      runner_(problem.spec(), std::move(executable), sources_.toolchain),
      patience_(shortest_trial(runner_.executable())),
      rebuilds_(problem.spec(), sources_) {
  runner_.repeat_program_if_possible();
}

Runner Examiner::runner_like_own(const Executable& executable) const {
  Executable like = executable;
  like.offers_function = runner_.calls_function();
  return {problem_.spec(), std::move(like), sources_.toolchain};
}

double Examiner::extent_of(const Case& one) const {
  return std::max({1.0, static_cast<double>(one.instance.cells()),
                   static_cast<double>(problem_.spec().instance.size_of(one.instance))});
}

double Examiner::largest_extent(const Cases& cases) const {
  double largest = 1;
  for (const Case& one : cases) largest = std::max(largest, extent_of(one));
  return largest;
}

double Examiner::trial_limit(const Failure& failure) const {
  if (failure.verdict > Verdict::crash && failure.verdict != Verdict::leak)
    return failure.cpu_seconds;
  return std::clamp(5 * runner_.seconds_needed(failure.run),
                    patience_.trial_limit(failure.cpu_seconds), failure.cpu_seconds);
}

std::string Examiner::reals_as_printed(const Run& run) const {
  const Type& type = problem_.spec().answer;
  if (run.given() == nullptr || !type.holds(Type::Kind::real)) return "";
  return runner_.calls_function() ? format_answer(type, *run.given()) : run.output;
}

bool Examiner::is_rounded(const Case& one, const Run& run) const {
  const std::string printed = reals_as_printed(run);
  const Judge& judge = problem_.judge();
  if (printed.empty() || (!one.given_answer && !judge.can_solve())) return false;
  return is_rounded_off(
      printed, format_answer(problem_.spec().answer,
                             one.given_answer ? *one.given_answer : judge.solve(one.instance)));
}

std::optional<Failure> Examiner::judge(const Case& one, Run& run, double cpu_seconds) const {
  Verdict verdict = Verdict::wrong_answer;
  std::optional<std::string> reason;
  Symptom symptom;
  if (run.crash.banned) {
    verdict = Verdict::banned;
    reason = ban_broken_in(run.crash, sources_).message;
  } else if (run.ending != Ending::finished) {
    std::tie(verdict, reason) =
        describe_ending(run.ending, runner_.limits_for(one.instance, cpu_seconds), problem_.spec());
  } else if (const Answer* answer = run.given()) {
    reason = why_wrong(problem_.judge(), one, *answer, symptom);
  } else {
    reason = std::get<Unreadable>(run.answer).reason;
    symptom.is_illegal = true;
  }
  if (reason && run.crash.in_thread && !run.crash.banned) {
    run.blame_thread_error();
    return judge(one, run, cpu_seconds);
  }
  if (!reason && run.leak) {
    verdict = Verdict::leak;
    reason = describe_leak(*run.leak);
  }
  if (!reason) return std::nullopt;
  if (verdict == Verdict::wrong_answer && is_rounded(one, run)) symptom = {.is_rounded = true};
  if (verdict == Verdict::crash) symptom.crash = kind_of_crash(run);
  symptom.verdict = verdict;
  return Failure{verdict, one, cpu_seconds, std::move(run), std::move(*reason), std::move(symptom)};
}

std::optional<Failure> Examiner::decide(const Case& one, Run& run, double allowed,
                                        double cpu_seconds) {
  const double needed = runner_.seconds_needed(run);
  std::optional<Failure> failure = judge(one, run, cpu_seconds);
  if (!failure) {
    patience_.note_pass(extent_of(one), needed);
  } else if (failure->verdict == Verdict::timeout && allowed == cpu_seconds) {
    patience_.note_timeout(extent_of(one), cpu_seconds);
  } else if (failure->verdict == Verdict::timeout) {
    failure->is_cut_short = true;
    failure->reason = fmt::format(
        "Your code was stopped early on this input. From its time on smaller ones, it would be far "
        "past the time limit of {} s.",
        to_decimal(runner_.limits_for(one.instance, cpu_seconds).cpu_seconds));
  }
  return failure;
}

std::optional<Failure> Examiner::try_alone(const Case& one, double cpu_seconds) {
  Run run = runner_.run_alone(one.instance, cpu_seconds);
  return judge(one, run, cpu_seconds);
}

std::optional<Failure> Examiner::confirm(Failure failure, bool ran_first) {
  if (ran_first || runner_.gets_own_process(failure.failed.instance)) return failure;
  if (auto again = try_alone(failure.failed, failure.cpu_seconds)) return again;
  // Leaks add up over many calls, which is no mistake of the kind that has a name.
  // Nor is it here for a class, whose cases with two objects show what those share.
  // A program that is run again in one process is our own shortcut.
  keeps_state_ |= runner_.calls_function() && failure.verdict != Verdict::memory_limit &&
                  failure.verdict != Verdict::output_limit && !problem_.spec().is_class();
  runner_.isolate();
  return std::nullopt;
}

void Examiner::require_printable_answer(const Failure& failure) const {
  const Spec& spec = problem_.spec();
  const Case& one = failure.failed;
  const bool is_always_printable =
      spec.answer.is_verbatim ||
      (!spec.answer.holds(Type::Kind::text) && !spec.answer.holds(Type::Kind::optional));
  if (is_always_printable || runner_.calls_function() || failure.verdict != Verdict::wrong_answer ||
      !one.best || spec.answer.holds(&Type::is_bytes) ||
      (!one.given_answer && !problem_.judge().can_solve()))
    return;
  const std::string text = format_answer(
      spec.answer, one.given_answer ? *one.given_answer : problem_.judge().solve(one.instance));
  const auto read = parse_answer(spec.answer, spec.instance, one.instance, text, Prompts::reject);
  if (std::holds_alternative<Answer>(read) &&
      !problem_.judge().why_wrong(one.instance, std::get<Answer>(read), *one.best))
    return;
  throw ProblemFault(
      spec.id, fmt::format("no program can print the right answer to this input: {}\nIt would be "
                           "\"{}\", which is read as another answer. A text with spaces needs "
                           "`type: line`, and spaces at its ends need `outer_spaces: true`.",
                           instance_on_a_line(spec.instance, one.instance), excerpt(text, 200)));
}

}  // namespace algograde
