#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/banks.hpp"

namespace algograde {
namespace {

bool is_plain_for_platforms(const std::string& answer) {
  return std::ranges::all_of(answer, [](char c) {
    return is_letter(c) || is_digit(c) || c == ' ' || c == '.' || c == '-' || c == '_';
  });
}

}  // namespace

std::vector<std::size_t> bank_parts(const Question& question, const Variant& variant) {
  std::vector<std::size_t> parts;
  for (std::size_t p = 0; p < question.parts.size(); ++p) {
    const Part& part = question.parts[p];
    const PartKey& key = variant.parts[p];
    const bool needs_checker =
        question.copy.checker && part.form == AnswerForm::solution && part.choices == 0;
    if (part.form != AnswerForm::by_hand && !needs_checker && is_plain_for_platforms(key.answer) &&
        std::ranges::all_of(key.options, is_plain_for_platforms)) {
      parts.push_back(p);
    }
  }
  return parts;
}

std::vector<std::string> accepted_spellings(const Part& part, const PartKey& key) {
  std::vector<std::string> spellings;
  for (const char* separator : {" ", ",", ", "}) {
    spellings.push_back(join(read_written_words(key.answer), separator));
  }
  if (part.form == AnswerForm::bits) spellings.push_back(replace_all(key.answer, " ", ""));
  if (spellings[0] == spellings[1]) spellings.resize(1);
  return spellings;
}

}  // namespace algograde
