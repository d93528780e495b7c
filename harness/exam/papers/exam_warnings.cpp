#include "harness/exam/papers/exam_warnings.hpp"

#include <fmt/format.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/variant_source.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/marking/answer_sheet.hpp"
#include "harness/exam/papers/banks.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostNamedInWarning = 10;

std::string some_of(std::vector<std::string> names) {
  if (const std::size_t all = names.size(); all > kMostNamedInWarning) {
    names.resize(kMostNamedInWarning);
    names.push_back(fmt::format("and {} more", all - kMostNamedInWarning));
  }
  return join(names, ", ");
}

void warn_of_common_answer(const Exam& exam, PartPlace place, std::vector<std::string>& warnings) {
  const Question& question = exam.questions[place.question];
  const Part& part = question.parts[place.part];
  if (question.is_fixed() || part.form == AnswerForm::by_hand) return;
  if (exam.edition == Edition::first && part.choices > 0) {
    warnings.push_back(column_title(exam, place) +
                       ": this exam's options are the results of wrong methods, "
                       "which students may tell from the answer; a new folder gets better ones");
  }
  std::map<std::string, std::size_t> tally;
  std::size_t most = 0;
  for (const Paper& paper : exam.papers)
    most = std::max(most, ++tally[paper.variants[place.question].parts[place.part].answer]);
  if (most <= most_papers_alike(exam.papers.size())) return;
  warnings.push_back(fmt::format(
      "{} has the same answer on {} of {} papers ({}%), so guessing or copying pays; in a new "
      "folder, try a greater `size` or another `work`",
      column_title(exam, place), most, exam.papers.size(), 100 * most / exam.papers.size()));
}

void warn_of_banks(const Exam& exam, std::vector<std::string>& warnings) {
  std::vector<std::string> left_out;
  for (const PartPlace place : part_places(exam)) {
    const Question& question = exam.questions[place.question];
    const auto is_left_out = [&](const Paper& paper) {
      return !fits_a_bank(question, place.part, paper.variants[place.question]);
    };
    if (question.parts[place.part].points > 0 && std::ranges::any_of(exam.papers, is_left_out))
      left_out.push_back(column_title(exam, place));
  }
  if (!left_out.empty()) {
    warnings.push_back(
        fmt::format("the banks leave out {}, which Moodle and Canvas cannot mark by comparing "
                    "text; with `choices` they can",
                    join(left_out, ", ")));
  }
  if (const Points unit = moodle_unit(exam); unit != kOnePoint) {
    warnings.push_back(
        fmt::format("Moodle's gaps have whole marks, so each mark in moodle.xml stands for {} "
                    "points; set the quiz's "
                    "maximum grade to {}",
                    write_number(in_points(unit)), write_number(in_points(exam.points()))));
  }
}

}  // namespace

std::vector<std::string> warnings_about(const Exam& exam) {
  std::vector<std::string> warnings;
  for (const PartPlace place : part_places(exam)) {
    const std::set<std::string>& undefeated = exam.questions[place.question].undefeated;
    if (place.part == 0 && !undefeated.empty()) {
      warnings.push_back(fmt::format("question {} is so small that {} may give the right answer",
                                     place.question + 1,
                                     join({undefeated.begin(), undefeated.end()}, " and ")));
    }
    warn_of_common_answer(exam, place, warnings);
  }
  warn_of_banks(exam, warnings);
  return warnings;
}

std::string warning_of_lacking(const Exam& exam, const std::set<char32_t>& lacking) {
  std::vector<std::string> characters;
  for (const char32_t character : lacking) append_utf8(characters.emplace_back(), character);
  std::vector<std::string> students;
  for (const Paper& paper : exam.papers) {
    const auto is_in_name = [&](const std::string& one) {
      return contains(paper.student + paper.name, one);
    };
    if (std::ranges::any_of(characters, is_in_name))
      students.push_back(fmt::format("{} ({})", excerpt(paper.name), excerpt(paper.student)));
  }
  return fmt::format(
      "the PDFs show {} by number, like [U+674E]{}. Print the .html files, or install lualatex or "
      "xelatex "
      "and a font that docs/exams.md lists",
      printable(some_of(characters)), students.empty() ? "" : ", as in " + some_of(students));
}

}  // namespace algograde
