#include "harness/exam/drawing/variant_source.hpp"

#include <fmt/core.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cases/type_generator.hpp"

namespace algograde {
namespace {

/// Draws are counted, not timed, so that every machine makes the same exam or the same refusal.
struct SearchBudget {
  std::size_t sample;        ///< fair instances to find the commonest work from
  std::size_t least_sample;  ///< with fewer than this, fair instances are too rare to go on
  std::size_t sample_draws;
  std::size_t draws_for_one_paper;
};
constexpr SearchBudget kCompiledInBudget = {60, 15, 200'000, 1'000'000};
/// Each draw is a round trip to another process.
constexpr SearchBudget kOwnSourceBudget = {9, 4, 5'000, 30'000};

/// So many in a row mean that about nineteen in twenty are used.
constexpr std::size_t kMostRepeatsInARow = 100;
constexpr std::size_t kRepeatsForAnEstimate = 60;
/// Some instances are drawn more often than others, which makes the estimate too low.
constexpr double kEstimateMargin = 3;

const SearchBudget& budget_for(const QuestionSpec& spec) {
  return spec.subject.judge().knows_method() ? kCompiledInBudget : kOwnSourceBudget;
}

}  // namespace

VariantSource::VariantSource(const QuestionSpec& spec, UsedInstances& used, std::size_t wanted)
    : spec_(spec), check_(spec), used_(used), needed_(used.size() + wanted) {}

std::optional<std::pair<Instance, FairVariant>> VariantSource::try_one(
    Random& random, std::optional<std::int64_t> work) {
  throw_if_interrupted();
  auto instance = draw_instance(spec_.subject.domain(), spec_.recipe, random);
  if (!instance) return std::nullopt;
  auto fair = check_.vet(*instance, work, Random(random.next()));
  if (!fair) return std::nullopt;
  return std::pair(std::move(*instance), std::move(*fair));
}

std::int64_t VariantSource::commonest_work() {
  const SearchBudget& budget = budget_for(spec_);
  Random random(1);
  std::map<std::int64_t, std::size_t> tally;
  std::size_t found = 0;
  for (std::size_t draws = 0; draws < budget.sample_draws && found < budget.sample; ++draws) {
    if (const auto drawn = try_one(random, spec_.question.work)) {
      ++tally[drawn->second.work];
      ++found;
    }
  }
  if (found < budget.least_sample) {
    fail_too_few(fmt::format("{} of {} drawn {}", found, with_commas(budget.sample_draws),
                             check_.hardest_demand()));
  }
  return std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
}

Variant VariantSource::draw(std::uint64_t seed, std::optional<std::int64_t> work) {
  const std::size_t most_draws = budget_for(spec_).draws_for_one_paper;
  Random random(seed);
  std::size_t in_a_row = 0;
  for (std::size_t draws = 0; draws < most_draws; ++draws) {
    auto drawn = try_one(random, work);
    if (!drawn) continue;
    chances_to_repeat_ += static_cast<double>(used_.size());
    if (used_.insert(canonical_form(spec_.subject.spec().instance, drawn->first)).second) {
      return std::move(drawn->second.variant);
    }
    note_repeat(++in_a_row);
  }
  fail_too_few(fmt::format("after {}, {} draws found no other", counted(used_.size(), "instance"),
                           with_commas(most_draws)));
}

void VariantSource::note_repeat(std::size_t in_a_row) {
  // A fair draw repeats with the chance used / all, so the repeats tell how many there are in all.
  const double all = chances_to_repeat_ / static_cast<double>(++repeats_);
  const bool is_hopeless =
      repeats_ >= kRepeatsForAnEstimate && all * kEstimateMargin < static_cast<double>(needed_);
  if (!is_hopeless && in_a_row < kMostRepeatsInARow) return;
  fail_too_few(fmt::format("there are about {}, and the papers and the practice set need {}",
                           with_commas(is_hopeless ? std::llround(all) : std::ssize(used_)),
                           with_commas(needed_)));
}

void VariantSource::fail_too_few(const std::string& finding) const {
  const InstanceShape& shape = spec_.subject.spec().instance;
  std::vector<std::string> ranges;
  for (const Slot& slot : shape.slots) {
    const SlotRecipe& own = spec_.recipe.slots[slot.slot];
    if (!slot.is(Slot::Role::number) || own.share_of) continue;
    const std::int64_t one = power_of_ten(slot.decimals);
    ranges.push_back(
        fmt::format("{} {} to {}", slot.name, own.range.min / one, own.range.max / one));
  }
  throw InputError(
      fmt::format("{} has too few fair instances: {}. Widen `numbers` or `ranges`{} or change "
                  "`size` (now {}){}.",
                  spec_.place, finding, ranges.empty() ? "" : " (now " + join(ranges, ", ") + "),",
                  spec_.recipe.slots[shape.size_slot()].range.max,
                  spec_.question.work ? ", or leave out `work`" : ""));
}

}  // namespace algograde
