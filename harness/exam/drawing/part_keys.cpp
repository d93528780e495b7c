#include "harness/exam/drawing/part_keys.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/written.hpp"

namespace algograde {
namespace {

std::string notes_for_marker(const Mistake& mistake, const Question& question,
                             const std::string& best, const Variant& variant) {
  const auto described = [](const std::string& answer, std::optional<double> value) {
    if (!value || write_number(*value) == answer) return answer;
    return fmt::format("{} (value {})", answer, write_number(*value));
  };
  return fmt::format("The rule gives {}; the right answer is {}. {}",
                     described(mistake.answer, mistake.value), described(best, variant.value),
                     question.methods.at(mistake.method).hint);
}

}  // namespace

std::optional<std::string> mistake_as_answer(const Mistake& mistake, const Part& part) {
  if (part.form != AnswerForm::number) return mistake.answer;
  return mistake.value ? std::optional(write_number(*mistake.value)) : std::nullopt;
}

std::optional<PartKey> make_part_key(const Part& part, const Question& question,
                                     const Subject& subject, const Instance& instance,
                                     const Answer& best, const Variant& variant, Random& random) {
  const std::string optimum = part.form == AnswerForm::number && variant.value
                                  ? write_number(*variant.value)
                                  : subject.written(best);
  PartKey key = {optimum};
  if (!part.method.empty()) {
    const Mistake& usual = *std::ranges::find(variant.mistakes, part.method, &Mistake::method);
    if (part.form == AnswerForm::by_hand) {
      return PartKey{notes_for_marker(usual, question, subject.written(best), variant)};
    }
    const auto result = mistake_as_answer(usual, part);
    if (!result || !is_simple_number(usual.value.value_or(0))) return std::nullopt;
    key.answer = *result;
  } else if (const ExamStep* step = subject.step(part.ask)) {
    auto [answer, detail] = step->ask(instance, subject.spec().index_base, random);
    key = {std::move(answer), std::move(detail)};
  }
  return key;
}

std::string prompt_of(const Part& part, const PartKey& key) {
  if (part.prompt.empty()) return key.detail;
  return key.detail.empty() ? part.prompt : replace_all(part.prompt, "{}", key.detail);
}

std::string expected_entry(const PartKey& key) {
  if (key.options.empty()) return key.answer;
  return option_letter(std::ranges::find(key.options, key.answer) - key.options.begin());
}

}  // namespace algograde
