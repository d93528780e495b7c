#include "harness/grading/engine/examiner.hpp"

#include <fmt/core.h>

#include <tuple>
#include <utility>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/bans.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/grading/engine/endings.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

/// Without a known best, only legality can be judged.
std::optional<std::string> why_wrong(const Judge& judge, const Case& one, const Answer& answer) {
  if (one.best) return judge.why_wrong(one.instance, answer, *one.best);
  Assessment assessment = judge.assess(one.instance, answer);
  auto* illegal = std::get_if<Illegal>(&assessment);
  return illegal != nullptr ? std::optional(std::move(illegal->reason)) : std::nullopt;
}

}  // namespace

Examiner::Examiner(const Problem& problem, Sources sources, Executable executable)
    : problem_(problem),
      sources_(std::move(sources)),
      runner_(problem.spec(), std::move(executable), sources_.toolchain) {}

std::optional<Failure> Examiner::judge(const Case& one, Run& run, double cpu_seconds) const {
  Verdict verdict = Verdict::wrong_answer;
  std::optional<std::string> reason;
  if (run.crash.banned) {
    verdict = Verdict::banned;
    reason = ban_broken_in(run).message;
  } else if (run.ending != Ending::finished) {
    std::tie(verdict, reason) =
        describe_ending(run.ending, runner_.limits_for(one.instance, cpu_seconds), problem_.spec());
  } else if (const Answer* answer = run.given()) {
    reason = why_wrong(problem_.judge(), one, *answer);
  } else {
    reason = std::get<Unreadable>(run.answer).reason;
  }
  if (!reason && run.leak) {
    verdict = Verdict::leak;
    reason = describe_leak(*run.leak);
  }
  if (!reason) return std::nullopt;
  return Failure{verdict, one, cpu_seconds, std::move(run), std::move(*reason)};
}

CompileError Examiner::ban_broken_in(const Run& run) const {
  return banned_use(run.crash.banned->message, place_in(run.crash.banned->place, sources_, {}),
                    sources_);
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
  keeps_state_ |= failure.verdict != Verdict::memory_limit &&
                  failure.verdict != Verdict::output_limit && !problem_.spec().is_class();
  runner_.isolate();
  return std::nullopt;
}

void Examiner::require_printable_answer(const Failure& failure) const {
  const Spec& spec = problem_.spec();
  const Case& one = failure.failed;
  const bool is_always_printable =
      !spec.answer.holds(Type::Kind::text) && !spec.answer.holds(Type::Kind::optional);
  if (is_always_printable || runner_.calls_function() || failure.verdict != Verdict::wrong_answer ||
      !one.best || spec.answer.holds(&Type::is_bytes) ||
      (!one.given_answer && !problem_.judge().can_solve()))
    return;
  const std::string text = format_answer(
      spec.answer, one.given_answer ? *one.given_answer : problem_.judge().solve(one.instance));
  const auto read = parse_answer(spec.answer, spec.instance, one.instance, text, Prompts::reject);
  if (std::holds_alternative<Answer>(read) &&
      !why_wrong(problem_.judge(), one, std::get<Answer>(read)))
    return;
  throw ProblemFault(
      spec.id, fmt::format("no program can print the right answer to this input: {}\nIt would be "
                           "\"{}\", which is read as another answer. A text with spaces needs "
                           "`type: line`, and spaces at its ends need `outer_spaces: true`.",
                           instance_on_a_line(spec.instance, one.instance), excerpt(text, 200)));
}

bool Examiner::program_may_do_better(const Failure& failure) {
  const Executable& executable = runner_.executable();
  if (!runner_.calls_function() || !executable.offers_program) return false;
  // A function that is too slow is most likely what the program calls.
  if (failure.verdict == Verdict::timeout && !executable.may_be_helper) return false;
  Run run = runner_.run_program(failure.failed.instance, failure.cpu_seconds);
  if (!runner_.took_input(run)) return false;
  // The function may need what `main` sets up, or return something else than the answer.
  if (executable.may_be_helper || (failure.run.given() == nullptr && run.given() != nullptr))
    return true;
  return !judge(failure.failed, run, failure.cpu_seconds);
}

}  // namespace algograde
