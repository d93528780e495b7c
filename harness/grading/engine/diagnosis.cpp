#include "harness/grading/engine/diagnosis.hpp"

#include <fmt/core.h>

#include <set>

#include "harness/base/support/text.hpp"
#include "harness/grading/engine/overflow.hpp"
#include "harness/problem/model/instance_text.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostTieBreaks = 800;
constexpr std::size_t kMostCellsRetold = 40;

struct Observation {
  const Case* probe;
  Answer answer;
  std::optional<Worth> worth;  ///< of a legal answer

  bool is_right() const { return worth && is_same_worth(*worth, *probe->best); }
};

std::optional<Worth> worth_if_legal(const Oracle& oracle, const Instance& instance,
                                    const Answer& answer) {
  auto assessed = oracle.assess(instance, answer);
  if (std::holds_alternative<Illegal>(assessed)) return std::nullopt;
  return std::get<Worth>(std::move(assessed));
}

/// Nothing unless the submission answers every probe.
std::optional<std::vector<Observation>> observe(Examiner& examiner, double cpu_seconds) {
  const Cases& probes = examiner.problem().probes();
  const std::size_t starts = examiner.runner().starts();
  std::vector<Observation> seen;
  bool is_whole = true;
  examiner.runner().use_fresh_process();
  examiner.runner().run_each(instances_of(probes), cpu_seconds, [&](std::size_t index, Run& run) {
    auto* answer = std::get_if<Answer>(&run.answer);
    if (run.ending != Ending::finished || answer == nullptr || size_of(*answer) > 1000)
      return is_whole = false;
    seen.push_back({&probes[index], *answer,
                    worth_if_legal(examiner.problem().oracle(), probes[index].instance, *answer)});
    return examiner.runner().starts() < starts + 80;
  });
  return is_whole ? std::optional(seen) : std::nullopt;
}

/// The method's story under a tie-break that does as well or as badly as the submission, if any
/// does.
std::optional<std::vector<std::string>> story_that_fits(const Oracle& oracle,
                                                        const WrongMethod& method,
                                                        const Observation& seen, bool& tried_all) {
  std::optional<std::vector<std::string>> story;
  const Instance& instance = seen.probe->instance;
  tried_all = for_each_outcome(
      method, instance, oracle.spec().index_base, kMostTieBreaks,
      [&](const Answer& answer, const MethodRun& run) {
        const auto worth = seen.worth ? worth_if_legal(oracle, instance, answer) : std::nullopt;
        if (answer == seen.answer || (worth && is_same_worth(*worth, *seen.worth)))
          story = run.story();
        return !story;
      });
  return story;
}

bool follows(const Oracle& oracle, const WrongMethod& method, const std::vector<Observation>& all) {
  std::size_t shared_failures = 0;
  for (const Observation& seen : all) {
    bool tried_all = false;
    const bool fits = story_that_fits(oracle, method, seen, tried_all).has_value();
    if (!fits && tried_all) return false;
    shared_failures += fits && !seen.is_right() ? 1 : 0;
  }
  // Lucky tie-breaks let some methods stand in for nearly right code, so it must also fail about as
  // often as the method usually does.
  std::size_t usual_failures = 0;
  for (const Observation& seen : all) {
    MethodRun run;
    const Answer answer = method.run(seen.probe->instance, run);
    const Observation usual{seen.probe, {}, worth_if_legal(oracle, seen.probe->instance, answer)};
    usual_failures += usual.is_right() ? 0 : 1;
  }
  return shared_failures >= 2 && 3 * shared_failures >= usual_failures;
}

/// A wrong method given as source breaks each tie one way, and a student may break it the other.
std::vector<Observation> without_ties(const InstanceShape& shape, std::vector<Observation> seen) {
  constexpr std::size_t kEnoughProbes = 40;
  std::erase_if(seen, [&](const Observation& one) {
    for (std::size_t f = 0; f < shape.fields.size(); ++f) {
      const Column& column = one.probe->instance.column(f);
      if (!is_edge_end(shape, f) && std::set(column.begin(), column.end()).size() < column.size())
        return true;
    }
    return false;
  });
  if (seen.size() < kEnoughProbes) seen.clear();
  return seen;
}

/// "[0, 2]" for a list, which "0 2" or nothing at all would not show to be one.
std::string answer_in_prose(const AnswerShape& shape, const Answer& answer) {
  const std::string items(trim(format_answer(AnswerShape{}, answer)));
  return shape.is_list ? "[" + excerpt(replace_all(items, " ", ", ")) + "]" : excerpt(items);
}

/// Walks through the counterexample, or the smallest probe if the counterexample has another cause.
std::string retell(const Oracle& oracle, const WrongMethod& method,
                   std::vector<Observation> failures) {
  constexpr std::size_t kMostClauses = 4;
  for (const Observation& seen : failures) {
    bool tried_all = false;
    if (seen.is_right() || seen.probe->instance.cells() > kMostCellsRetold) continue;
    auto story = story_that_fits(oracle, method, seen, tried_all);
    if (!story) continue;
    if (story->size() > kMostClauses) {
      story->resize(kMostClauses - 1);
      story->emplace_back("goes on in the same way");
    }
    if (story->empty())
      story->push_back("gives " + answer_in_prose(oracle.spec().answer, seen.answer));
    return fmt::format(" On {} that {}.",
                       instance_in_prose(oracle.spec().instance, seen.probe->instance),
                       join(*story, ", then "));
  }
  return "";
}

std::optional<Diagnosis> wrong_method(const Oracle& oracle, std::vector<Observation> seen,
                                      const Failure& failure) {
  std::optional<WrongMethod> found;
  std::vector<Observation> untied;
  if (oracle.spec().oracle.empty()) untied = without_ties(oracle.spec().instance, seen);
  for (const WrongMethod& method : oracle.wrong_methods()) {
    if (found && found->id == method.id) continue;
    if (!follows(oracle, method, untied) && !follows(oracle, method, seen)) continue;
    if (found) return std::nullopt;
    found = method;
  }
  if (!found) return std::nullopt;
  if (const auto* answer = std::get_if<Answer>(&failure.run.answer)) {
    seen.insert(seen.begin(), {&failure.failed, *answer,
                               worth_if_legal(oracle, failure.failed.instance, *answer)});
  }
  return Diagnosis{found->id, printable(fmt::format("You seem to {}.{} {}", found->habit,
                                                    retell(oracle, *found, seen), found->hint))};
}

std::optional<Diagnosis> other_index_base(const Oracle& oracle,
                                          const std::vector<Observation>& all) {
  const Spec& spec = oracle.spec();
  const IndexBase other{1 - spec.index_base.first};
  if (spec.answer.item != ItemType::index) return std::nullopt;
  for (const Observation& seen : all) {
    Answer shifted = spec.answer.rebased(seen.answer, other, spec.index_base);
    const Observation mended{seen.probe, {}, worth_if_legal(oracle, seen.probe->instance, shifted)};
    if (!mended.is_right()) return std::nullopt;
  }
  return Diagnosis{"index_base", fmt::format("Your answers are right but for counting from {}. In "
                                             "this problem the first position is {}, so "
                                             "each index that you give is one too {}.",
                                             other.first, spec.index_base.first,
                                             other.first == 1 ? "high" : "low")};
}

}  // namespace

std::optional<Diagnosis> diagnose(Examiner& examiner, const Failure& failure) {
  const Oracle& oracle = examiner.problem().oracle();
  if (!oracle.can_solve() ||
      (failure.verdict != Verdict::wrong_answer && failure.verdict != Verdict::crash)) {
    return std::nullopt;
  }
  const auto seen = observe(examiner, failure.cpu_seconds);
  if (!seen) return std::nullopt;
  if (std::ranges::all_of(*seen, &Observation::is_right))
    return diagnose_overflow(examiner, failure);
  if (auto diagnosis = other_index_base(oracle, *seen)) return diagnosis;
  return wrong_method(oracle, *seen, failure);
}

Diagnosis state_between_calls() {
  return {
      "state_between_calls",
      "Your function is right in a fresh process, and wrong when it is called again in the same "
      "one. It seems to keep a global, static or default value from the last call. Each case was "
      "given its own process, so this cost no marks; set such state up at the start of each call."};
}

}  // namespace algograde
