#include "harness/exam/drawing/options.hpp"

#include <algorithm>
#include <cmath>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"

namespace algograde {
namespace {

constexpr int kMostTriesForOptions = 200;

std::int64_t hundredths_of(double number) { return std::llround(100 * number); }

std::int64_t hundredths_in(const PartKey& key) {
  return hundredths_of(read_written_number(key.answer).value_or(0));
}

/// How many entries two answers share, and how many of those are in the same place.
std::pair<std::size_t, std::size_t> likeness(const std::string& one, const std::string& other) {
  const std::vector<std::string_view> ours = split_words(one);
  const std::vector<std::string_view> theirs = split_words(other);
  std::pair<std::size_t, std::size_t> shared;
  for (std::size_t at = 0; at < ours.size(); ++at) {
    shared.first += std::ranges::count(theirs, ours[at]) > 0 ? 1 : 0;
    shared.second += at < theirs.size() && theirs[at] == ours[at] ? 1 : 0;
  }
  return shared;
}

}  // namespace

OptionMaker::OptionMaker(const QuestionSpec& spec, std::vector<FairVariant> sample,
                         Drawer draw_another)
    : spec_(spec),
      sample_(std::move(sample)),
      draw_another_(std::move(draw_another)),
      unit_(spec.subject.notation().decimals > 0 ? 1 : 100) {
  // Within a small part of the answers' spread, no number is likelier than its neighbours.
  constexpr std::int64_t kGapsInMiddleHalf = 6;
  for (std::size_t part = 0; part < spec.question.parts.size() && !sample_.empty(); ++part) {
    Integers answers;
    for (const FairVariant& one : sample_)
      answers.push_back(hundredths_in(one.variant.parts[part]));
    std::ranges::sort(answers);
    const std::int64_t middle_half = answers[3 * answers.size() / 4] - answers[answers.size() / 4];
    widest_gaps_.push_back(std::max<std::int64_t>(middle_half / unit_ / kGapsInMiddleHalf, 2));
  }
}

/// From the answer to the nearest result of another method, if that is near, or else to any side.
std::int64_t OptionMaker::gap_in(const Variant& variant, std::size_t part, Random& random) const {
  const std::int64_t right = hundredths_in(variant.parts[part]);
  std::optional<std::int64_t> nearest;
  const auto consider = [&](std::optional<double> value) {
    const std::int64_t gap = value && is_simple_number(*value) ? hundredths_of(*value) - right : 0;
    if (gap != 0 && gap % unit_ == 0 && std::abs(gap) <= widest_gaps_[part] * unit_ &&
        (!nearest || std::abs(gap) < std::abs(*nearest)))
      nearest = gap;
  };
  consider(variant.value);
  for (const Mistake& mistake : variant.mistakes) consider(mistake.value);
  return nearest ? *nearest : unit_ * random.between(1, widest_gaps_[part]);
}

/// The answer takes any rank. Its own gap goes beside it, and the other gaps are other instances'.
std::vector<std::string> OptionMaker::numbers_around(const Variant& variant, std::size_t part,
                                                     Random& random) const {
  const std::size_t count = spec_.question.parts[part].choices;
  const std::int64_t right = hundredths_in(variant.parts[part]);
  const std::int64_t own = gap_in(variant, part, random);
  for (int tries = 0; tries < kMostTriesForOptions; ++tries) {
    const std::size_t rank = random.index(count);
    Integers steps = {0};
    for (std::size_t below = 0; below + 1 < count; ++below) {
      const bool is_own = own > 0 ? below == rank : below + 1 == rank;
      const Variant& other = sample_[random.index(sample_.size())].variant;
      steps.push_back(steps.back() + std::abs(is_own ? own : gap_in(other, part, random)));
    }
    if (right >= 0 && right < steps[rank]) continue;
    std::vector<std::string> options;
    for (const std::int64_t step : steps)
      options.push_back(write_number(static_cast<double>(right + step - steps[rank]) / 100));
    return options;
  }
  return {};
}

/// The right answers of other instances. A wrong method's result takes the place of one if it could
/// be such an answer itself, and is just as like the right one.
std::vector<std::string> OptionMaker::answers_of_others(const FairVariant& fair, std::size_t part,
                                                        Random& random) const {
  const Part& asked = spec_.question.parts[part];
  const Judge& judge = spec_.subject.judge();
  const std::string& right = fair.variant.parts[part].answer;
  const Worth best = std::get<Worth>(judge.assess(fair.instance, fair.best));
  std::vector<std::string> options = {right};
  const auto is_new = [&](const std::string& text) {
    return std::ranges::count(options, text) == 0;
  };
  const auto answer_of = [&](const FairVariant& one) -> const std::string& {
    return one.variant.parts[part].answer;
  };
  for (int tries = 0; tries < kMostTriesForOptions && options.size() < asked.choices; ++tries) {
    // Options that came from the sample again and again would be known as the wrong ones.
    const FairVariant other = draw_another_(random).value_or(sample_[random.index(sample_.size())]);
    if (is_new(answer_of(other)) &&
        (asked.ask != "solution" || judge.why_wrong(fair.instance, other.best, best)))
      options.push_back(answer_of(other));
  }
  for (const Mistake& mistake : fair.variant.mistakes) {
    const auto alike =
        std::find_if(options.begin() + 1, options.end(), [&](const std::string& option) {
          return likeness(option, right) == likeness(mistake.answer, right);
        });
    if (alike != options.end() && is_new(mistake.answer) &&
        std::ranges::count(sample_, mistake.answer, answer_of) > 0) {
      *alike = mistake.answer;
      break;
    }
  }
  return options;
}

bool OptionMaker::add_options(FairVariant& fair, Random& random) const {
  for (std::size_t part = 0; part < fair.variant.parts.size(); ++part) {
    const Part& asked = spec_.question.parts[part];
    if (asked.choices == 0) continue;
    PartKey& key = fair.variant.parts[part];
    key.options = asked.form == AnswerForm::number ? numbers_around(fair.variant, part, random)
                                                   : answers_of_others(fair, part, random);
    // A small instance has few right answers, and `exam` warns of that.
    for (const Mistake& mistake : fair.variant.mistakes) {
      const auto text = mistake_as_answer(mistake, asked);
      if (text && !key.options.empty() && key.options.size() < asked.choices &&
          std::ranges::count(key.options, *text) == 0)
        key.options.push_back(*text);
    }
    if (key.options.size() < asked.choices) return false;
    random.shuffle(key.options);
  }
  return true;
}

bool offer_mistakes(PartKey& key, const Part& part, const std::string& best, const Variant& variant,
                    Random& random) {
  if (part.choices == 0) return true;
  key.options = {key.answer};
  const auto offer = [&](const std::optional<std::string>& text) {
    const bool is_new = text && std::ranges::count(key.options, *text) == 0;
    if (is_new && key.options.size() < part.choices) key.options.push_back(*text);
    return is_new;
  };
  offer(part.form == AnswerForm::number && variant.value ? write_number(*variant.value) : best);
  // Each method gets one option before any gets a second.
  std::set<std::string> offered = {part.method};
  for (const Mistake& mistake : variant.mistakes) {
    if (!offered.contains(mistake.method) && offer(mistake_as_answer(mistake, part)))
      offered.insert(mistake.method);
  }
  for (const Mistake& mistake : variant.mistakes) offer(mistake_as_answer(mistake, part));
  if (key.options.size() < part.choices) return false;
  random.shuffle(key.options);
  return true;
}

}  // namespace algograde
