#include "harness/course/handout/literals.hpp"

#include "harness/base/support/json.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string literal_of_items(const Answer& items, bool is_list, std::string_view brackets) {
  std::vector<std::string> texts;
  std::visit(
      [&](const auto& list) {
        for (const auto& item : list) texts.push_back(std::string(trim(dump_json(item))));
      },
      items);
  return is_list ? brackets[0] + join(texts, ", ") + brackets[1] : texts.at(0);
}

}  // namespace

std::string literal_of(const Field& field, const Column& column, std::string_view brackets) {
  if (field.kind == FieldKind::text)
    return literal_of_items(Words{field.text_of(column)}, false, brackets);
  if (field.kind != FieldKind::words)
    return literal_of_items(column, field.kind == FieldKind::numbers, brackets);
  Words words;
  for (const std::int64_t rank : column) words.push_back(field.word_of(rank));
  return literal_of_items(words, true, brackets);
}

std::string literal_of(const AnswerShape& shape, const Answer& answer, std::string_view brackets) {
  return literal_of_items(answer, shape.is_list, brackets);
}

}  // namespace algograde
