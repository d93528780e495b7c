#include "harness/grading/engine/diagnosis.hpp"

#include <fmt/core.h>

#include <set>

#include "harness/base/support/text.hpp"
#include "harness/grading/engine/overflow.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/numbers_in.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostTieBreaks = 800;
constexpr std::size_t kMostCellsRetold = 40;
constexpr std::size_t kMostCellsOfAnswer = 5000;

struct Observation {
  const Case* probe;
  Answer answer;
  std::optional<Worth> worth;  ///< of a legal answer

  bool is_right = false;
};

std::optional<Worth> worth_if_legal(const Judge& judge, const Instance& instance,
                                    const Answer& answer) {
  auto assessed = judge.assess(instance, answer);
  if (std::holds_alternative<Illegal>(assessed)) return std::nullopt;
  return std::get<Worth>(std::move(assessed));
}

Observation observation_of(const Judge& judge, const Case& probe, const Answer& answer) {
  std::optional<Worth> worth = worth_if_legal(judge, probe.instance, answer);
  const bool is_right = worth && judge.is_same(*worth, *probe.best);
  return {&probe, answer, std::move(worth), is_right};
}

/// Nothing unless the submission answers every probe.
std::optional<std::vector<Observation>> observe(Examiner& examiner, double cpu_seconds) {
  const Cases& probes = examiner.problem().probes();
  const std::size_t starts = examiner.runner().starts();
  std::vector<Observation> seen;
  bool is_whole = true;
  examiner.runner().use_fresh_process();
  examiner.runner().run_each(instances_of(probes), cpu_seconds, [&](std::size_t index, Run& run) {
    const Answer* answer = run.given();
    is_whole = answer != nullptr && answer->cells() <= kMostCellsOfAnswer;
    if (!is_whole) return false;
    seen.push_back(observation_of(examiner.problem().judge(), probes[index], *answer));
    return examiner.runner().starts() < starts + 80;
  });
  return is_whole && !seen.empty() ? std::optional(seen) : std::nullopt;
}

/// The method's story under a tie-break that does as well or as badly as the submission, if any
/// does.
std::optional<std::vector<std::string>> story_that_fits(const Judge& judge,
                                                        const WrongMethod& method,
                                                        const Observation& seen, bool& tried_all) {
  std::optional<std::vector<std::string>> story;
  const Instance& instance = seen.probe->instance;
  tried_all = for_each_outcome(
      method, instance, judge.spec().index_base, kMostTieBreaks,
      [&](const Answer& answer, const MethodRun& run) {
        const auto worth = seen.worth ? worth_if_legal(judge, instance, answer) : std::nullopt;
        if (answer == seen.answer || (worth && judge.is_same(*worth, *seen.worth)))
          story = run.story();
        return !story;
      });
  return story;
}

bool follows(const Judge& judge, const WrongMethod& method, const std::vector<Observation>& all) {
  std::size_t shared_failures = 0;
  for (const Observation& seen : all) {
    bool tried_all = false;
    const bool fits = story_that_fits(judge, method, seen, tried_all).has_value();
    if (!fits && tried_all) return false;
    shared_failures += fits && !seen.is_right ? 1 : 0;
  }
  // Lucky tie-breaks let some methods stand in for nearly right code, so it must also fail about as
  // often as the method usually does.
  std::size_t usual_failures = 0;
  for (const Observation& seen : all) {
    MethodRun run;
    usual_failures +=
        observation_of(judge, *seen.probe, method.run(seen.probe->instance, run)).is_right ? 0 : 1;
  }
  return shared_failures >= 2 && 3 * shared_failures >= usual_failures;
}

/// A wrong method given as source breaks each tie one way, and a student may break it the other.
std::vector<Observation> without_ties(const InstanceShape& shape, std::vector<Observation> seen) {
  constexpr std::size_t kEnoughProbes = 40;
  std::erase_if(seen, [&](const Observation& one) {
    std::set<std::pair<std::size_t, std::int64_t>> numbers;
    bool has_tie = false;
    for_each_number(shape, one.probe->instance, [&](std::size_t slot, std::int64_t number) {
      has_tie |= !shape.slots[slot].is(Slot::Role::vertex) && !numbers.emplace(slot, number).second;
    });
    return has_tie;
  });
  if (seen.size() < kEnoughProbes) seen.clear();
  return seen;
}

/// Walks through the counterexample, or the smallest probe if the counterexample has another cause.
std::string retell(const Judge& judge, const WrongMethod& method,
                   const std::vector<Observation>& failures) {
  constexpr std::size_t kMostClauses = 4;
  for (const Observation& seen : failures) {
    bool tried_all = false;
    if (seen.is_right || seen.probe->instance.cells() > kMostCellsRetold) continue;
    auto story = story_that_fits(judge, method, seen, tried_all);
    if (!story) continue;
    if (story->size() > kMostClauses) {
      story->resize(kMostClauses - 1);
      story->emplace_back("goes on in the same way");
    }
    if (story->empty())
      story->push_back("gives " +
                       excerpt(judge.spec().instance.repeats() && seen.answer.size() == 1
                                   ? literal_of(judge.spec().one_answer(), seen.answer[0])
                                   : literal_of(judge.spec().answer, seen.answer)));
    return fmt::format(" On {} that {}.",
                       instance_in_prose(judge.spec().instance, seen.probe->instance),
                       join(*story, ", then "));
  }
  return "";
}

std::optional<Diagnosis> wrong_method(const Judge& judge, std::vector<Observation> seen,
                                      const Failure& failure) {
  std::optional<WrongMethod> found;
  std::vector<Observation> untied;
  if (!judge.knows_method()) untied = without_ties(judge.spec().instance, seen);
  for (const WrongMethod& method : judge.wrong_methods()) {
    if (found && found->id == method.id) continue;
    if (!follows(judge, method, untied) && !follows(judge, method, seen)) continue;
    if (found) return std::nullopt;
    found = method;
  }
  if (!found) return std::nullopt;
  if (const Answer* answer = failure.run.given())
    seen.insert(seen.begin(), observation_of(judge, failure.failed, *answer));
  return Diagnosis{found->id, printable(fmt::format("You seem to {}.{} {}", found->habit,
                                                    retell(judge, *found, seen), found->hint))};
}

std::optional<Diagnosis> other_index_base(const Judge& judge, const std::vector<Observation>& all) {
  const Spec& spec = judge.spec();
  const IndexBase other{1 - spec.index_base.first};
  if (!has_indices(spec.answer)) return std::nullopt;
  for (const Observation& seen : all) {
    if (!observation_of(judge, *seen.probe,
                        rebased(spec.answer, seen.answer, other, spec.index_base))
             .is_right)
      return std::nullopt;
  }
  return Diagnosis{"index_base", fmt::format("Your answers are right but for counting from {}. In "
                                             "this problem the first position is {}, so "
                                             "each index that you give is one too {}.",
                                             other.first, spec.index_base.first,
                                             other.first == 1 ? "high" : "low")};
}

}  // namespace

std::optional<Diagnosis> diagnose(Examiner& examiner, const Failure& failure) {
  const Judge& judge = examiner.problem().judge();
  if (!judge.can_solve() ||
      (failure.verdict != Verdict::wrong_answer && failure.verdict != Verdict::crash)) {
    return std::nullopt;
  }
  const auto seen = observe(examiner, failure.cpu_seconds);
  if (!seen) return std::nullopt;
  if (std::ranges::all_of(*seen, &Observation::is_right))
    return diagnose_overflow(examiner, failure);
  if (auto diagnosis = other_index_base(judge, *seen)) return diagnosis;
  return wrong_method(judge, *seen, failure);
}

Diagnosis state_between_calls() {
  return {
      "state_between_calls",
      "Your function is right in a fresh process, and wrong when it is called again in the same "
      "one. It seems to keep a global, static or default value from the last call. Each case was "
      "given its own process, so this cost no marks; set such state up at the start of each call."};
}

}  // namespace algograde
