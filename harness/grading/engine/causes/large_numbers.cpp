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

/// The answer is off by no more than a `float` can tell, here and on every other case that fails.
std::optional<Finding> float_precision(NumberTrials& trials) {
  constexpr long double kShareInFloat = 1e-6L;
  constexpr long double kShareAddedUp = 1e-5L;
  constexpr long double kShareInDouble = 1e-14L;
  const Spec& spec = trials.problem().spec();
  const std::optional<NumberGap>& gap = trials.original().gap;
  if (!gap) return std::nullopt;
  const bool is_real = spec.answer.holds(Type::Kind::real);
  const bool is_float = std::abs(static_cast<float>(gap->given) / gap->given - 1) < 1e-9L;
  const bool has_ratios = std::ranges::count_if(spec.instance.slots, [](const Slot& slot) {
                            return holds_whole_amounts(slot) && !slot.is_single;
                          }) >= 2;
  // Two small ratios can lie within a tolerance such as 1e-9, although a `float` tells them apart.
  constexpr long double kShareInTolerance = 1e-4L;
  const bool is_tolerance = !is_real && has_ratios && gap->share() > kShareInFloat;
  const long double most_share = is_tolerance ? kShareInTolerance : kShareAddedUp;
  if (gap->share() > (is_tolerance || (is_real && is_float) ? most_share
                      : is_real                             ? 0
                                                            : kShareInFloat))
    return std::nullopt;
  for (const auto* some : {&trials.scaled(), &trials.large()}) {
    for (const NumberTrial& trial : *some) {
      if (trial.fails && (!trial.gap || trial.gap->share() > most_share)) return std::nullopt;
    }
  }
  const std::string loss =
      is_tolerance
          ? "Two ratios here are nearly equal. Your code seems to lose their difference, by "
            "rounding or in a comparison with a tolerance."
          : fmt::format(
                "Two values here differ by less than a {} can show. Your code seems to lose that "
                "difference, in such a type or in a comparison with a tolerance.",
                gap->share() < kShareInDouble ? "`double` (16 digits)" : "`float` (7 digits)");
  const char* advice = is_real ? "Use `double`."
                       : has_ratios
                           ? "Use whole numbers: to compare a/b with c/d, compare a*d with c*b."
                           : "Use whole numbers.";
  return Finding{.diagnosis = Diagnosis{"float_precision", loss + " " + advice},
                 .explains = [](const Failure& other) { return other.symptom == Symptom{}; }};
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
  // Any small error looks like lost precision once the numbers are large.
  if (is_shrunk && !known.has_rare_fault) found = float_precision(trials);
  if (found || !can_overflow) return found;
  found = sum_too_wide(trials, probes.wrong(failure) > 0 || known.has_rare_fault);
  if (!found) found = answer_wraps_around(trials);
  return found ? found : answer_turns_negative(trials);
}

}  // namespace algograde
