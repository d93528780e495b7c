#include "harness/grading/engine/causes/number_trials.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "harness/cases/type_generator.hpp"

namespace algograde {
namespace {

/// Random instances of the given size, with numbers from the upper half of their ranges.
Cases large_numbers(const Problem& problem, std::int64_t size, std::size_t count) {
  const InstanceShape& shape = problem.spec().instance;
  Random random(1);
  Cases cases;
  for (std::size_t made = 0; made < count; ++made) {
    Recipe recipe = small_recipe(shape, {size, size}, 1);
    for (const Slot& slot : shape.slots) {
      if (slot.is_count() || slot.is_length()) continue;
      SlotRecipe& own = recipe.slots[slot.slot] = {slot.range};
      // Half of them have all but the columns drawn at any magnitude, so that a capacity can bind.
      if (made % 2 == 0) {
        own.range.min += (own.range.max - own.range.min) / 2;
      } else if (slot.is_single) {
        own.distribution = Distribution::log;
      }
    }
    if (auto instance = draw_instance(problem.domain(), recipe, random))
      cases.push_back(problem.case_for(std::move(*instance)));
  }
  return cases;
}

/// The failing instance with only its large columns drawn again. Its small numbers stay, since they
/// may be what lets the large ones add up, as a knapsack's weights and capacity do.
Cases large_numbers_like(const Problem& problem, const Instance& failing, std::size_t count) {
  const InstanceShape& shape = problem.spec().instance;
  Random random(1);
  Cases cases;
  for (std::size_t made = 0; made < count; ++made) {
    Instance instance = with_numbers(shape, failing, [&](std::size_t slot, std::int64_t number) {
      const Range range = shape.slots[slot].range;
      return range.max < kLargestInt / 1000 || !shape.slots[slot].is_whole_amount()
                 ? number
                 : random.between(range.max - (range.max - range.min) / 2, range.max);
    });
    if (problem.domain().allows(instance)) cases.push_back(problem.case_for(std::move(instance)));
  }
  return cases;
}

std::optional<NumberGap> gap_between(const Data& given, const Data& right) {
  if (given == right) return std::nullopt;
  if (given.is_integer() && right.is_integer())
    return NumberGap{static_cast<long double>(given.integer()),
                     static_cast<long double>(right.integer())};
  if (given.is_real() && right.is_real()) return NumberGap{given.real(), right.real()};
  if (!given.is_sequence() || !right.is_sequence() || given.size() != right.size())
    return std::nullopt;
  std::size_t at = 0;
  while (at + 1 < given.size() && given[at] == right[at]) ++at;
  return gap_between(given[at], right[at]);
}

std::optional<NumberGap> gap_between(const Judge& judge, const Worth& given, const Worth& right) {
  if (given.index() != right.index()) return std::nullopt;
  if (const auto* answer = std::get_if<Answer>(&given))
    return gap_between(*answer, std::get<Answer>(right));
  if (const auto* each = std::get_if<std::vector<Worth>>(&given)) {
    for (std::size_t at = 0; at < each->size(); ++at) {
      const Worth& best = std::get<std::vector<Worth>>(right)[at];
      if (!judge.is_same((*each)[at], best)) return gap_between(judge, (*each)[at], best);
    }
    return std::nullopt;
  }
  const auto exactly = [](auto number) { return static_cast<long double>(number); };
  return NumberGap{std::visit(exactly, std::get<Value>(given)),
                   std::visit(exactly, std::get<Value>(right))};
}

NumberTrial trial_of(const Judge& judge, Case one, const Failure* failure) {
  NumberTrial trial{std::move(one)};
  trial.fails =
      failure != nullptr && failure->verdict <= Verdict::crash && !failure->symptom.is_rounded;
  if (!trial.fails || failure->run.given() == nullptr) return trial;
  if (const auto worth = observation_of(judge, trial.tried, *failure->run.given()).worth)
    trial.gap = gap_between(judge, *worth, *trial.tried.best);
  return trial;
}

}  // namespace

long double NumberGap::share() const {
  return right == 0 ? HUGE_VALL : std::abs((given - right) / right);
}

NumberTrials::NumberTrials(Examiner& examiner, const Failure& failure, FailureTest is_explained)
    : examiner_(examiner),
      is_explained_(std::move(is_explained)),
      cpu_seconds_(std::min(failure.cpu_seconds, 3 * examiner.trial_limit(failure))),
      original_(trial_of(examiner.problem().judge(), failure.failed, &failure)) {}

NumberTrial NumberTrials::run(Case one) const {
  const std::optional<Failure> failure = examiner_.try_alone(one, cpu_seconds_);
  return trial_of(problem().judge(), std::move(one), failure ? &*failure : nullptr);
}

std::optional<NumberTrial> NumberTrials::run_changed(const Instance& instance,
                                                     const NumberChange& change) const {
  Instance changed = with_numbers(problem().spec().instance, instance, change);
  if (!problem().domain().allows(changed)) return std::nullopt;
  return run(problem().case_for(std::move(changed)));
}

const std::vector<NumberTrial>& NumberTrials::scaled() {
  if (scaled_) return *scaled_;
  scaled_.emplace();
  const std::vector<Slot>& slots = problem().spec().instance.slots;
  for (const long double factor : {0.001L, 0.1L, 0.5L, 0.9L, 1.1L, 2.0L, 3.0L, 7.0L}) {
    auto trial = run_changed(original_.tried.instance, [&](std::size_t slot, std::int64_t number) {
      const long double most = kLargestNumber;
      return slots[slot].is_amount() ? static_cast<std::int64_t>(std::clamp(
                                           static_cast<long double>(number) * factor, -most, most))
                                     : number;
    });
    if (trial) scaled_->push_back(std::move(*trial));
  }
  return *scaled_;
}

const std::vector<NumberTrial>& NumberTrials::large() {
  if (large_) return *large_;
  const Instance& instance = original_.tried.instance;
  const std::int64_t rows = std::min(problem().spec().instance.size_of(instance), kLongestList);
  Cases cases = large_numbers(problem(), std::max<std::int64_t>(3 * rows, 12), rows < 100 ? 16 : 4);
  if (!problem().judge().knows_method() && rows < 100)
    std::ranges::move(large_numbers_like(problem(), instance, 16), std::back_inserter(cases));
  large_.emplace();
  for (Case& one : cases) {
    const std::optional<Failure> failure = examiner_.try_alone(one, cpu_seconds_);
    if (failure && !failure->symptom.is_rounded && is_explained_(*failure)) continue;
    large_->push_back(trial_of(problem().judge(), std::move(one), failure ? &*failure : nullptr));
  }
  return *large_;
}

}  // namespace algograde
