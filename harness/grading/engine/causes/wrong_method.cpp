#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "harness/base/support/text.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/model/numbers_in.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostTieBreaks = 800;
constexpr std::size_t kMostCellsRetold = 40;

/// Whether an answer is as good or as bad as the submission's, at the precision of that.
bool does_as(const Judge& judge, const Observation& seen, const Answer& answer) {
  if (answer == seen.answer) return true;
  if (!seen.text.empty() && is_rounded_off(seen.text, format_answer(judge.spec().answer, answer)))
    return true;
  const auto worth = seen.worth ? observation_of(judge, *seen.probe, answer).worth : std::nullopt;
  return worth && judge.is_same(*worth, *seen.worth);
}

/// The method's story under a tie-break that does as well or as badly as the submission, if any
/// does.
std::optional<std::vector<std::string>> story_that_fits(const Judge& judge,
                                                        const WrongMethod& method,
                                                        const Observation& seen, bool& tried_all) {
  std::optional<std::vector<std::string>> story;
  const Instance& instance = seen.probe->instance;
  tried_all = for_each_outcome(method, instance, judge.spec().index_base, kMostTieBreaks,
                               [&](const Answer& answer, const MethodRun& run) {
                                 if (does_as(judge, seen, answer)) story = run.story();
                                 return !story;
                               });
  return story;
}

bool follows(const Judge& judge, const WrongMethod& method, const Observations& all) {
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
Observations without_ties(const InstanceShape& shape, Observations seen) {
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
std::string retell(const Judge& judge, const WrongMethod& method, const Observations& failures) {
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

std::optional<Diagnosis> method_followed(const Judge& judge, Observations seen,
                                         const std::optional<Observation>& shown) {
  std::optional<WrongMethod> found;
  Observations untied;
  if (!judge.knows_method()) untied = without_ties(judge.spec().instance, seen);
  for (const WrongMethod& method : judge.wrong_methods()) {
    if (found && found->id == method.id) continue;
    if (!follows(judge, method, untied) && !follows(judge, method, seen)) continue;
    if (found) return std::nullopt;
    found = method;
  }
  if (!found) return std::nullopt;
  if (shown) seen.insert(seen.begin(), *shown);
  return Diagnosis{found->id, printable(fmt::format("You seem to {}.{} {}", found->habit,
                                                    retell(judge, *found, seen), found->hint))};
}

std::optional<Diagnosis> other_index_base(const Judge& judge, const Observations& all) {
  const Spec& spec = judge.spec();
  const IndexBase other{1 - spec.index_base.first};
  if (!has_indices(spec.answer)) return std::nullopt;
  for (const Observation& seen : all) {
    if (!observation_of(judge, *seen.probe,
                        rebased(spec.answer, seen.answer, other, spec.index_base))
             .is_right)
      return std::nullopt;
  }
  return Diagnosis{"index_base", fmt::format("Your answers count positions from {}. In "
                                             "this problem the first position is {}, so "
                                             "each index that you give is one too {}.",
                                             other.first, spec.index_base.first,
                                             other.first == 1 ? "high" : "low")};
}

/// A sentence for what all wrong answers with real numbers have in common, or nothing.
std::string pattern_in_reals(const Judge& judge, const Observations& all) {
  constexpr std::size_t kEnoughWrong = 10;
  const Type& type = judge.spec().answer;
  std::size_t wrong = 0;
  std::size_t alike = 0;
  for (const Observation& seen : all) {
    if (seen.is_right) continue;
    ++wrong;
    if (type.is(Type::Kind::real)) {
      alike += seen.answer.real() == std::round(seen.answer.real()) ? 1 : 0;
    } else if (type.is_list_of(Type::Kind::real)) {
      Reals given = seen.answer.reals();
      Reals right = judge.solve(seen.probe->instance).reals();
      std::ranges::sort(given);
      std::ranges::sort(right);
      const auto is_near = [](double a, double b) { return std::abs(a - b) < 0.01; };
      alike += std::ranges::equal(given, right, is_near) ? 1 : 0;
    }
  }
  if (wrong < kEnoughWrong) return "";
  if (type.is(Type::Kind::real)) {
    // Code that gives one answer to everything, as a stub does, has dropped no fraction.
    const auto is_as_first = [&](const Observation& seen) { return seen.answer == all[0].answer; };
    return alike < wrong || std::ranges::all_of(all, is_as_first)
               ? ""
               : "All your answers are whole numbers. Look for a division of two "
                 "integers, or a conversion that drops the fraction.";
  }
  // Where two answers are equally good, the entries differ.
  return 10 * alike < 8 * wrong ? ""
                                : "Your answers have the right entries in another order. If you "
                                  "sort the input, remember where each entry came from.";
}

}  // namespace

std::optional<Finding> wrong_method(Examiner& examiner, Probes& probes, const Failure& failure) {
  if (failure.verdict != Verdict::wrong_answer || probes.wrong(failure) == 0) return std::nullopt;
  const Judge& judge = examiner.problem().judge();
  std::optional<Observation> shown;
  if (const Answer* answer = failure.run.given()) {
    shown = observation_of(judge, failure.failed, *answer);
    shown->text = examiner.reals_as_printed(failure.run);
  }
  auto diagnosis = other_index_base(judge, probes.seen(failure));
  if (!diagnosis) diagnosis = method_followed(judge, probes.seen(failure), shown);
  return diagnosis ? std::optional(Finding{.diagnosis = diagnosis}) : std::nullopt;
}

std::string other_convention(Examiner& examiner, Probes& probes, const Failure& failure) {
  const Judge& judge = examiner.problem().judge();
  const Answer* answer = failure.run.given();
  const auto words =
      answer != nullptr ? judge.other_convention(failure.failed.instance, *answer) : std::nullopt;
  // On one small case many mistakes give the same number.
  const auto fits = [&](const Observation& seen) {
    return seen.is_right || judge.other_convention(seen.probe->instance, seen.answer);
  };
  if (answer == nullptr || !probes.are_often_wrong(failure) || probes.wrong(failure) == 0)
    return "";
  return words && std::ranges::all_of(probes.seen(failure), fits)
             ? *words
             : pattern_in_reals(judge, probes.seen(failure));
}

}  // namespace algograde
