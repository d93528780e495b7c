#include "harness/exam/papers/exam_warnings.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/marking/answer_sheet.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/latex.hpp"

namespace algograde {
namespace {

/// Fewer papers may agree by chance.
constexpr std::ptrdiff_t kFewestAlikeToWarnOf = 8;
constexpr std::size_t kMostNamedInWarning = 10;

void warn_of_missing_letters(const Exam& exam, std::vector<std::string>& warnings) {
  std::vector<std::string> places;
  if (!latex_can_print(exam.title + exam.instructions))
    places.emplace_back("the title or instructions");
  for (const Question& question : exam.questions) {
    std::string text = question.title + question.text + join(question.labels, "");
    for (const Part& part : question.parts) text += part.prompt;
    if (!latex_can_print(text)) places.push_back("the question " + question.id);
  }
  for (const Paper& paper : exam.papers) {
    if (latex_can_print(paper.student + paper.name)) continue;
    places.push_back(fmt::format("{} ({})", excerpt(paper.name), excerpt(paper.student)));
  }
  if (places.empty()) return;
  if (const std::size_t all = places.size(); all > kMostNamedInWarning) {
    places.resize(kMostNamedInWarning);
    places.push_back(fmt::format("and {} more", all - kMostNamedInWarning));
  }
  warnings.push_back("LaTeX's font lacks characters in " + join(places, ", ") +
                     ". The .tex and .pdf files show each as its number, like [U+674E]; the .html "
                     "files have them as written");
}

void warn_of_weak_questions(const Exam& exam, std::vector<std::string>& warnings) {
  for (std::size_t q = 0; q < exam.questions.size(); ++q) {
    const Question& question = exam.questions[q];
    for (const Part& part : question.parts) {
      if (part.ask != "value" || part.choices == 0) continue;
      warnings.push_back(
          fmt::format("question {}: among choices of `value` the optimum is always the "
                      "best number, which students may notice",
                      q + 1));
    }
    for (std::size_t p = 0; p < question.parts.size(); ++p) {
      const auto entry = [&](const Paper& paper) {
        return expected_entry(paper.variants[q].parts[p]);
      };
      const auto alike = std::ranges::count(exam.papers, entry(exam.papers.at(0)), entry);
      if (alike < kFewestAlikeToWarnOf || alike < std::ssize(exam.papers)) continue;
      warnings.push_back(column_title(exam, {q, p}) + " has the same answer on every paper");
    }
    const auto is_left_out = [&](const Paper& paper) {
      return bank_parts(question, paper.variants[q]).empty();
    };
    if (std::ranges::all_of(exam.papers, is_left_out)) {
      warnings.push_back(
          fmt::format("question {} has no part that Moodle or Canvas can mark, so the "
                      "banks leave it out",
                      q + 1));
    }
  }
}

}  // namespace

std::vector<std::string> warnings_about(const Exam& exam) {
  std::vector<std::string> warnings;
  warn_of_missing_letters(exam, warnings);
  warn_of_weak_questions(exam, warnings);
  return warnings;
}

}  // namespace algograde
