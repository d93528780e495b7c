#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "harness/execution/languages/language.hpp"
#include "harness/grading/engine/causes/number_trials.hpp"

namespace algograde {
namespace {

/// Beyond this a case was not shrunk far enough for its numbers to mean much.
constexpr std::size_t kMostCellsOfShrunk = 400;
constexpr long double kLeastInfinity = 999;

/// The largest number of the right answer, or its value.
long double reach_of(const Spec& spec, const Worth& best) {
  if (const auto* value = std::get_if<Value>(&best)) return as_double(*value);
  if (const auto* answer = std::get_if<Answer>(&best))
    return static_cast<long double>(largest_number_in(spec.one_answer(), *answer));
  long double reach = 0;
  for (const Worth& one : std::get<std::vector<Worth>>(best))
    reach = std::max(reach, reach_of(spec, one));
  return reach;
}

/// Whether it is just at a number that people write for infinity.
bool is_usual_infinity(long double number, bool may_be_int_max) {
  const long double power = std::pow(10.0L, std::floor(std::log10(number * 1.001L)));
  const auto is_at = [&](long double usual) { return std::abs(number / usual - 1) < 0.001L; };
  return is_at(std::round(number / power) * power) || is_at(0x3f3f3f3f) || is_at(1 << 30) ||
         (may_be_int_max && is_at(INT32_MAX));
}

/// The code fails from the point on where the right answer reaches a constant. It then answers
/// about that constant, or "none".
std::optional<Finding> small_infinity(NumberTrials& trials, const Observations& probes) {
  const Spec& spec = trials.problem().spec();
  const NumberTrial& first = trials.original();
  const std::optional<Goal> goal = trials.problem().judge().goal();
  const bool gives_constant =
      first.gap && first.gap->given >= kLeastInfinity && first.gap->given < first.gap->right;
  const bool gives_none = first.gap && (first.gap->given == -1 || first.gap->given == 0);
  const long double infinity =
      gives_constant ? first.gap->given : reach_of(spec, *first.tried.best);
  // An answer that is not one number shows no constant, so only the point of failure can tell.
  const bool is_structure = goal == Goal::least && !spec.one_answer().is_scalar();
  if (infinity < kLeastInfinity || goal == Goal::greatest ||
      !(gives_constant ||
        ((gives_none || is_structure) && is_usual_infinity(infinity, gives_none))))
    return std::nullopt;

  const auto is_below = [&spec, infinity](const Case& one) {
    return reach_of(spec, *one.best) < 0.99L * infinity;
  };
  if (std::ranges::any_of(
          probes, [&](const Observation& seen) { return !seen.is_right && is_below(*seen.probe); }))
    return std::nullopt;
  std::set<long double> failed_at;
  int failures_less_passes = 0;
  for (const auto* some : {&trials.scaled(), &trials.large()}) {
    for (const NumberTrial& trial : *some) {
      const long double reach = reach_of(spec, *trial.tried.best);
      if (is_below(trial.tried) && trial.fails) return std::nullopt;
      if (reach < 1.05L * infinity) continue;
      const bool fits = is_structure ? true
                        : gives_none ? trial.gap && trial.gap->given == first.gap->given
                                     : trial.gap && trial.gap->given >= 0.99L * infinity &&
                                           trial.gap->given < 0.999L * trial.gap->right;
      if (some == &trials.scaled() && !(trial.fails && fits)) return std::nullopt;
      if (trial.fails && fits) failed_at.insert(reach);
      if (some == &trials.large()) failures_less_passes += trial.fails ? 1 : -1;
    }
  }
  if (failed_at.size() < 2 || failures_less_passes < 0) return std::nullopt;
  return Finding{
      .diagnosis =
          Diagnosis{
              "small_infinity",
              fmt::format(
                  "On inputs of this size, your code fails once the right answer "
                  "reaches about {}. It seems to start a minimum from an infinity that is too "
                  "small. Start from a value that no answer can reach.",
                  with_commas(static_cast<Int128>(infinity)))},
      .explains = [is_below](const Failure& other) {
        return other.failed.best && !is_below(other.failed);
      }};
}

/// A minimum inside the answer stops at a constant. The code is then right while all numbers are
/// small, and its answer falls more and more below the least possible as they grow.
std::optional<Finding> capped_minimum(NumberTrials& trials, const Observations& probes) {
  const Spec& spec = trials.problem().spec();
  const NumberTrial& first = trials.original();
  if (trials.problem().judge().goal() != Goal::least || !spec.one_answer().is_scalar() ||
      !first.gap || first.gap->given >= first.gap->right || first.gap->given < kLeastInfinity ||
      std::ranges::any_of(probes, [&](const Observation& seen) {
        return !seen.is_right && reach_of(spec, *seen.probe->best) < kLeastInfinity;
      }))
    return std::nullopt;
  NumberGap last = *first.gap;
  for (const NumberTrial& trial : trials.scaled()) {
    if (reach_of(spec, *trial.tried.best) < first.gap->right) {
      if (trial.fails) return std::nullopt;
    } else if (trial.gap && trial.gap->given >= last.given && trial.gap->share() > last.share() &&
               trial.gap->given < trial.gap->right) {
      last = *trial.gap;
    } else {
      return std::nullopt;
    }
  }
  if (last.share() < 0.01L) return std::nullopt;
  return Finding{
      .diagnosis = Diagnosis{"small_infinity",
                             "Your code is right for small numbers. For larger ones its answer is "
                             "below the least possible. It seems to start a minimum from an "
                             "infinity that is too small. Start from a value that no answer can "
                             "reach."},
      .explains = [&spec](const Failure& other) {
        return other.failed.best && reach_of(spec, *other.failed.best) >= kLeastInfinity;
      }};
}

constexpr long double kShareInFloat = 1e-6L;

/// Whether every other trial that fails is off by no more than this share.
bool are_all_within(NumberTrials& trials, long double share) {
  const auto is_within = [share](const NumberTrial& trial) {
    return !trial.fails || (trial.gap && trial.gap->share() <= share);
  };
  return std::ranges::all_of(trials.scaled(), is_within) &&
         std::ranges::all_of(trials.large(), is_within);
}

/// Whether the answer is exact, and the input has two columns of integers that could be divided.
bool may_compare_ratios(const Spec& spec) {
  const auto is_column = [](const Slot& slot) { return slot.is_whole_amount() && !slot.is_single; };
  return !spec.answer.holds(Type::Kind::real) &&
         std::ranges::count_if(spec.instance.slots, is_column) >= 2;
}

Finding lost_precision(const Spec& spec, const std::string& loss) {
  const char* advice = "Use whole numbers.";
  if (spec.answer.holds(Type::Kind::real)) advice = "Use `double`.";
  if (may_compare_ratios(spec))
    advice = "Use whole numbers: to compare a/b with c/d, compare a*d with c*b.";
  return {.diagnosis = Diagnosis{"float_precision", loss + " " + advice},
          .explains = [](const Failure& other) { return other.symptom == Symptom{}; }};
}

/// The answer is off by no more than a `float` can tell, here and on every other case that fails.
std::optional<Finding> float_precision(NumberTrials& trials) {
  constexpr long double kShareAddedUp = 1e-5L;
  constexpr long double kShareInDouble = 1e-14L;
  const Spec& spec = trials.problem().spec();
  const std::optional<NumberGap>& gap = trials.original().gap;
  if (!gap) return std::nullopt;
  const bool is_float = std::abs(static_cast<float>(gap->given) / gap->given - 1) < 1e-9L;
  const bool fits = spec.answer.holds(Type::Kind::real) ? is_float && gap->share() <= kShareAddedUp
                                                        : gap->share() <= kShareInFloat;
  if (!fits || !are_all_within(trials, kShareAddedUp)) return std::nullopt;
  return lost_precision(
      spec,
      fmt::format("Two values here differ by less than a {} can show. Your code seems to "
                  "lose that difference, in such a type or in a comparison with a tolerance.",
                  gap->share() < kShareInDouble ? "`double` (16 digits)" : "`float` (7 digits)"));
}

/// Two small ratios can lie within a tolerance such as 1e-9, although a `float` tells them apart.
std::optional<Finding> ratios_within_tolerance(NumberTrials& trials) {
  constexpr long double kShareInTolerance = 1e-4L;
  const Spec& spec = trials.problem().spec();
  const std::optional<NumberGap>& gap = trials.original().gap;
  if (!gap || !may_compare_ratios(spec) || gap->share() <= kShareInFloat ||
      gap->share() > kShareInTolerance || !are_all_within(trials, kShareInTolerance))
    return std::nullopt;
  return lost_precision(spec,
                        "Two ratios here are nearly equal. Your code seems to lose their "
                        "difference, by rounding or in a comparison with a tolerance.");
}

}  // namespace

std::optional<Finding> fault_of_large_numbers(Examiner& examiner, Probes& probes,
                                              const Failure& failure, const KnownFaults& known) {
  if (probes.seen(failure).empty() || !examiner.problem().domain().is_fully_known)
    return std::nullopt;
  NumberTrials trials(examiner, failure, known.explain);
  const bool is_shrunk = failure.failed.instance.cells() <= kMostCellsOfShrunk;
  const bool can_overflow = !language_of(examiner.sources().toolchain).wide_integer().empty();
  std::optional<Finding> found;
  if (can_overflow) found = input_too_wide(trials, probes.seen(failure));
  if (!found && is_shrunk) found = small_infinity(trials, probes.seen(failure));
  if (!found && is_shrunk) found = capped_minimum(trials, probes.seen(failure));
  if (found || probes.are_often_wrong(failure)) return found;
  // Any small error looks like lost precision once the numbers are large, and so does rounding.
  if (is_shrunk && !known.has_rare_fault && !probes.are_rounded()) {
    found = float_precision(trials);
    if (!found) found = ratios_within_tolerance(trials);
  }
  if (found || !can_overflow) return found;
  found = sum_too_wide(trials, probes.wrong(failure) > 0 || known.has_rare_fault);
  if (!found) found = answer_wraps_around(trials);
  return found ? found : answer_turns_negative(trials);
}

}  // namespace algograde
