#include "harness/problem/model/answer_text.hpp"
#include "tests/fuzz/fuzzing.hpp"

/// The bits of the first byte choose the answer's shape.
void algograde::fuzz::try_input(std::string_view bytes) {
  if (bytes.empty()) return;
  const auto bits = static_cast<unsigned char>(bytes[0]);
  AnswerShape shape{.item = static_cast<ItemType>(bits % 4), .is_list = (bits & 4) != 0};
  if (shape.is_list && (bits & 8) != 0) shape.length = Relative{};
  const Instance instance{{{bits >> 5}}};
  const std::string_view output = bytes.substr(1);
  is_rounded_off(output, {0.5, 1.0 / 3});

  const auto read =
      parse_answer(shape, instance, output, (bits & 16) != 0 ? Prompts::ignore : Prompts::reject);
  if (const auto* unreadable = std::get_if<Unreadable>(&read)) {
    require(printable(unreadable->reason) == unreadable->reason, "a reason is safe to print");
    return;
  }
  const auto& answer = std::get<Answer>(read);
  shape.rebased(answer, {1}, {0});
  if (shape.why_malformed(instance, answer, {}) || shape.item == ItemType::real) return;
  const auto again = parse_answer(shape, instance, format_answer(shape, answer), Prompts::reject);
  require(std::holds_alternative<Answer>(again) && std::get<Answer>(again) == answer,
          "an answer is read back as it was");
}
