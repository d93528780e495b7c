#include <span>

#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/exam_spec.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/banks.hpp"

namespace algograde {

bool is_plain_for_platforms(const std::string& answer) {
  return std::ranges::all_of(answer, [](char c) {
    return is_letter(c) || is_digit(c) || c == ' ' || c == '.' || c == '-' || c == '_';
  });
}

std::vector<BankVariant> bank_variants(const Exam& exam, std::size_t question, std::size_t most) {
  std::vector<BankVariant> variants;
  Random random(Hash({exam.seed, "bank", exam.questions[question].id}).number());
  for (Variant item : exam.questions[question].pool) {
    for (PartKey& key : item.parts) random.shuffle(key.options);
    variants.push_back({std::to_string(variants.size() + 1), std::move(item)});
  }
  if (!variants.empty()) return variants;
  for (const Paper& paper : std::span(exam.papers).first(std::min(most, exam.papers.size())))
    variants.push_back({paper.code, paper.variants[question]});
  return variants;
}

std::string bank_instructions(const Exam& exam) {
  return exam.instructions == kUsualInstructions ? "" : exam.instructions;
}

bool fits_a_bank(const Question& question, std::size_t part, const Variant& variant) {
  const Part& asked = question.parts[part];
  if (asked.points == 0) return false;
  if (asked.form == AnswerForm::by_hand || asked.choices > 0) return true;
  const bool needs_checker = question.copy.checker && asked.form == AnswerForm::solution;
  return !needs_checker && is_plain_for_platforms(variant.parts[part].answer);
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
