#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

#include "harness/execution/languages/language.hpp"
#include "harness/grading/engine/causes/number_trials.hpp"
#include "harness/problem/forms/instance_text.hpp"

namespace algograde {
namespace {

/// The same instance with its numbers halved until 32 bits suffice, if that can be done.
std::optional<Case> scaled_down(const Problem& problem, Instance instance) {
  const InstanceShape& shape = problem.spec().instance;
  for (int halvings = 0; problem.judge().magnitude(instance) >= kLargestInt / 2; ++halvings) {
    instance = with_numbers(shape, instance, [&](std::size_t slot, std::int64_t number) {
      return shape.slots[slot].is_whole_amount() ? number / 2 : number;
    });
    if (halvings > 62 || !problem.domain().allows(instance)) return std::nullopt;
  }
  return problem.case_for(std::move(instance));
}

bool passes_int_in(const InstanceShape& shape, const Instance& instance, std::size_t wanted) {
  constexpr std::int64_t kRoundedUpInFloat = 64;
  bool passes = false;
  for_each_number(shape, instance, [&](std::size_t slot, std::int64_t number) {
    passes |= slot == wanted && number > kLargestInt - kRoundedUpInFloat;
  });
  return passes;
}

/// Of some probes that the submission gets right, the share that it fails once a slot's first
/// number is `number`.
std::optional<double> share_failing_with(const NumberTrials& trials, const Observations& probes,
                                         std::size_t wanted, std::int64_t number) {
  constexpr std::size_t kProbesTried = 12;
  double tried = 0;
  double failed = 0;
  for (std::size_t at = 0; at < probes.size(); at += 1 + probes.size() / kProbesTried) {
    if (!probes[at].is_right) continue;
    bool is_first = true;
    const auto trial =
        trials.run_changed(probes[at].probe->instance, [&](std::size_t slot, std::int64_t old) {
          return slot == wanted && std::exchange(is_first, false) ? number : old;
        });
    tried += trial ? 1 : 0;
    failed += trial && trial->fails ? 1 : 0;
  }
  return tried >= 4 ? std::optional(failed / tried) : std::nullopt;
}

std::string_view wide_integer_for(const NumberTrials& trials) {
  return language_of(trials.examiner().sources().toolchain).wide_integer();
}

}  // namespace

std::optional<Finding> input_too_wide(NumberTrials& trials, const Observations& probes) {
  const InstanceShape& shape = trials.problem().spec().instance;
  const Instance& instance = trials.original().tried.instance;
  for (const Slot& slot : shape.slots) {
    if (!slot.is_whole_amount() || !passes_int_in(shape, instance, slot.slot)) continue;
    // Room is left for the probe's other numbers to be added to it.
    constexpr std::int64_t kJustBelow = INT32_MAX - 1'000'000;
    if (share_failing_with(trials, probes, slot.slot, INT32_MAX + 1LL).value_or(0) < 0.75 ||
        share_failing_with(trials, probes, slot.slot, kJustBelow).value_or(1) > 0.25)
      continue;
    return Finding{
        .diagnosis =
            Diagnosis{.id = "int_overflow",
                      .message = fmt::format(
                          "The input `{}` does not fit the int that holds it. It can reach {}, and "
                          "the largest int is {}. Read it into a `{}`.",
                          slot.name, with_commas(slot.range.max), with_commas(kLargestInt),
                          wide_integer_for(trials)),
                      .subject = slot.name},
        .explains = [&shape, wanted = slot.slot](const Failure& other) {
          return passes_int_in(shape, other.failed.instance, wanted);
        }};
  }
  return std::nullopt;
}

std::optional<Finding> answer_wraps_around(NumberTrials& trials) {
  constexpr long double kRangeOfInt = 4'294'967'296.0L;
  const std::optional<NumberGap>& gap = trials.original().gap;
  if (!gap || std::abs(gap->right) <= kLargestInt || gap->given == 0 ||
      std::fmod(gap->right - gap->given, kRangeOfInt) != 0)
    return std::nullopt;
  return Finding{
      .diagnosis =
          Diagnosis{"int_overflow",
                    fmt::format("A sum or product needs more than 32 bits. The right answer "
                                "is {}, and the largest int is {}. Use `{}` for every total.",
                                with_commas(static_cast<Int128>(gap->right)),
                                with_commas(kLargestInt), wide_integer_for(trials))},
      .explains = [&problem = trials.problem()](const Failure& other) {
        return passes_32_bits(problem, other);
      }};
}

std::optional<Finding> answer_turns_negative(NumberTrials& trials) {
  const auto has_wrapped = [](const NumberTrial& trial) {
    return trial.gap && trial.gap->right >= -1 && trial.gap->given >= INT32_MIN &&
           trial.gap->given < INT32_MIN / 2;
  };
  const NumberTrial& first = trials.original();
  if (!has_wrapped(first)) return std::nullopt;
  const InstanceShape& shape = trials.problem().spec().instance;
  const auto at_percent = [&](std::int64_t percent) {
    return trials.run_changed(first.tried.instance, [&](std::size_t slot, std::int64_t number) {
      return shape.slots[slot].is_whole_amount() ? number + number / 100 * (percent - 100) : number;
    });
  };
  // A maximum that was left at the least int is as low, but does not move with the input.
  const auto smaller = at_percent(50);
  const auto larger = at_percent(101);
  if (!smaller || smaller->fails || !larger || !has_wrapped(*larger) ||
      larger->gap->given == first.gap->given)
    return std::nullopt;
  return Finding{
      .diagnosis = Diagnosis{"int_overflow",
                             fmt::format("A sum passes the largest int, {}, and turns negative. "
                                         "Use `{}`, and add nothing to a value that stands for "
                                         "infinity.",
                                         with_commas(kLargestInt), wide_integer_for(trials))},
      .explains = [&problem = trials.problem()](const Failure& other) {
        return passes_32_bits(problem, other);
      }};
}

std::optional<Finding> sum_too_wide(NumberTrials& trials, bool has_other_fault) {
  const Problem& problem = trials.problem();
  const Instance& instance = trials.original().tried.instance;
  const Int128 magnitude = problem.judge().magnitude(instance);
  const auto fails_scaled_down = [&](const Instance& large) {
    const auto smaller = scaled_down(problem, large);
    return smaller ? trials.run(*smaller).fails : has_other_fault;
  };
  if (magnitude < kLargestInt || fails_scaled_down(instance)) return std::nullopt;

  // Lost precision also needs large numbers, but only rare ones. An overflow meets most of them.
  std::size_t failures = 0;
  for (const NumberTrial& trial : trials.large()) {
    if (!trial.fails) continue;
    const bool is_of_other_fault =
        (has_other_fault || failures < 4) && fails_scaled_down(trial.tried.instance);
    if (is_of_other_fault && !has_other_fault) return std::nullopt;
    failures += is_of_other_fault ? 0 : 1;
  }
  if (failures == 0 || (has_other_fault ? 3 : 8) * failures < trials.large().size())
    return std::nullopt;
  const std::string input = instance.cells() <= 12
                                ? instance_in_prose(problem.spec().instance, instance)
                                : "the failing input";
  return Finding{
      .diagnosis =
          Diagnosis{"int_overflow",
                    fmt::format("A sum or product needs more than 32 bits. On {} the numbers reach "
                                "{}, and {}. Use `{}` for every total, "
                                "product and table, and for a sum's starting value.",
                                input, with_commas(magnitude),
                                magnitude == kLargestInt
                                    ? "an int has no room to add to that"
                                    : "the largest int is " + with_commas(kLargestInt),
                                wide_integer_for(trials))},
      .explains = [&problem](const Failure& other) { return passes_32_bits(problem, other); }};
}

bool passes_32_bits(const Problem& problem, const Failure& failure) {
  return problem.judge().can_solve() &&
         problem.judge().magnitude(failure.failed.instance) >= kLargestInt;
}

}  // namespace algograde
