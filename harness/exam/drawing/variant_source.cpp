#include "harness/exam/drawing/variant_source.hpp"

#include <fmt/format.h>

#include <numeric>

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
  std::size_t sample_for_options;
  std::size_t candidates;  ///< fair instances that a paper looks at, to find rarer answers
};
constexpr SearchBudget kCompiledInBudget = {60, 15, 200'000, 1'000'000, 400, 20};
/// Each draw is a round trip to another process.
constexpr SearchBudget kOwnSourceBudget = {9, 4, 5'000, 30'000, 30, 3};

/// So many in a row mean that about nineteen in twenty are used.
constexpr std::size_t kMostRepeatsInARow = 100;
constexpr std::size_t kRepeatsForAnEstimate = 60;
/// Some instances are drawn more often than others, which makes the estimate too low.
constexpr double kEstimateMargin = 3;

const SearchBudget& budget_for(const QuestionSpec& spec) {
  return spec.subject.judge().knows_method() ? kCompiledInBudget : kOwnSourceBudget;
}

/// The last weight is what the others leave of the total, if that is in its range.
std::optional<Instance> adding_up(const Instance& instance, const QuestionSpec& spec) {
  Integers weights = instance.column(1);
  weights.back() += *spec.total - std::reduce(weights.begin(), weights.end());
  if (!spec.recipe.slots[1].range.holds(weights.back())) return std::nullopt;
  return instance.with(1, weights);
}

}  // namespace

VariantSource::VariantSource(const QuestionSpec& spec, const Exam& exam, Question& question,
                             UsedInstances& used, std::size_t wanted)
    : spec_(spec),
      exam_(exam),
      question_(question),
      check_(spec, question.undefeated, exam.edition),
      used_(used),
      needed_(used.size() + wanted) {}

std::optional<FairVariant> VariantSource::try_one(Random& random,
                                                  std::optional<std::int64_t> work) {
  throw_if_interrupted();
  auto instance = draw_instance(spec_.subject.domain(), spec_.recipe, random);
  if (instance && spec_.total) instance = adding_up(*instance, spec_);
  return instance ? check_.vet(*instance, work, Random(random.next())) : std::nullopt;
}

std::vector<FairVariant> VariantSource::sample(std::size_t count, std::size_t most_draws,
                                               std::optional<std::int64_t> work) {
  Random random(1);
  std::vector<FairVariant> found;
  for (std::size_t draws = 0; draws < most_draws && found.size() < count; ++draws) {
    if (auto fair = try_one(random, work)) found.push_back(std::move(*fair));
  }
  return found;
}

void VariantSource::settle_question() {
  const SearchBudget& budget = budget_for(spec_);
  std::vector<FairVariant> found;
  while ((found = sample(budget.sample, budget.sample_draws, question_.work)).size() <
         budget.least_sample) {
    const std::string finding =
        fmt::format("{} of {} drawn {}", found.size(), with_commas(budget.sample_draws),
                    check_.hardest_demand());
    const std::optional<std::string> spared = check_.spare_a_method();
    if (!spared || question_.undefeated.size() + 1 >= question_.methods.size())
      fail_too_few(finding);
    question_.undefeated.insert(*spared);
  }
  if (!question_.measure.empty()) question_.work = usual_work_in(found);
}

std::int64_t VariantSource::usual_work_in(const std::vector<FairVariant>& found) const {
  // Where the work is the answer's length, the commonest one may leave room for one answer only.
  const bool counts_answers = spec_.subject.rules() == nullptr && exam_.edition != Edition::first;
  std::map<std::int64_t, std::size_t> tally;
  std::set<std::string> answers;
  for (const FairVariant& fair : found) {
    if (!counts_answers || answers.insert(fair.variant.answer).second) ++tally[fair.work];
  }
  return std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
}

bool VariantSource::add_options(FairVariant& fair, Random& random) {
  const auto has_choices = [](const Part& part) { return part.choices > 0; };
  if (exam_.edition == Edition::first || std::ranges::none_of(question_.parts, has_choices))
    return true;
  const SearchBudget& budget = budget_for(spec_);
  const auto draw_another = [this, &budget](Random& stream) {
    std::optional<FairVariant> other;
    for (std::size_t draws = 0; draws < budget.sample_draws && !other; ++draws)
      other = try_one(stream, question_.work);
    return other;
  };
  if (!options_)
    options_.emplace(spec_,
                     sample(budget.sample_for_options, 5 * budget.sample_draws, question_.work),
                     draw_another);
  return options_->add_options(fair, random);
}

void VariantSource::count_answers(const Variant& variant) {
  for (std::size_t part = 0; part < variant.parts.size(); ++part)
    ++papers_by_answer_[{part, variant.parts[part].answer}];
}

std::size_t VariantSource::overuse_of(const Variant& variant) {
  std::size_t overuse = 0;
  for (std::size_t part = 0; part < variant.parts.size() && exam_.edition != Edition::first;
       ++part) {
    const auto papers = papers_by_answer_.find({part, variant.parts[part].answer});
    if (papers != papers_by_answer_.end() &&
        papers->second >= most_papers_alike(exam_.papers.size()))
      overuse += papers->second;
  }
  return overuse;
}

Variant VariantSource::draw(std::uint64_t seed) {
  const SearchBudget& budget = budget_for(spec_);
  const InstanceShape& shape = spec_.subject.spec().instance;
  Random random(seed);
  std::optional<FairVariant> best;
  std::size_t candidates = 0;
  std::size_t in_a_row = 0;
  for (std::size_t draws = 0; draws < budget.draws_for_one_paper && candidates < budget.candidates;
       ++draws) {
    std::optional<FairVariant> fair = try_one(random, question_.work);
    if (!fair) continue;
    const bool is_used = used_.contains(canonical_form(shape, fair->instance));
    if (best) {
      ++candidates;
    } else {
      chances_to_repeat_ += static_cast<double>(used_.size());
      if (is_used) note_repeat(++in_a_row);
    }
    if (is_used || (best && overuse_of(fair->variant) >= overuse_of(best->variant))) continue;
    if (add_options(*fair, random)) {
      best = std::move(fair);
    } else if (!best && ++in_a_row >= kMostRepeatsInARow) {
      fail_too_few("they have too few different answers for so many `choices`");
    }
    if (best && overuse_of(best->variant) == 0) break;
  }
  if (!best) {
    fail_too_few(fmt::format("after {}, {} draws found no other", counted(used_.size(), "instance"),
                             with_commas(budget.draws_for_one_paper)));
  }
  used_.insert(canonical_form(shape, best->instance));
  return std::move(best->variant);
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
    const auto shown = [&](std::int64_t end) { return spec_.subject.notation().amount(end / one); };
    ranges.push_back(
        fmt::format("{} {} to {}", slot.name, shown(own.range.min), shown(own.range.max)));
  }
  throw InputError(
      fmt::format("{} has too few fair instances: {}. Widen `numbers` or `ranges`{} or change "
                  "`size` (now {}){}.",
                  spec_.place, finding, ranges.empty() ? "" : " (now " + join(ranges, ", ") + "),",
                  spec_.recipe.slots[shape.size_slot()].range.max,
                  spec_.question.work ? ", or leave out `work`" : ""));
}

}  // namespace algograde
