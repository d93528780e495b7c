#include <fmt/core.h>

#include <numeric>

#include "harness/base/support/text.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/question_view.hpp"

namespace algograde {
namespace {

/// A brace in a question's own words must not open a gap.
std::string escape_for_cloze(std::string_view text) {
  return replace_all(escape_markup(text), "{", "&#123;");
}

std::string cloze_gap(const Part& part, const PartKey& key, Points unit) {
  const Points weight = part.points / unit;
  if (!key.options.empty()) {
    std::vector<std::string> options;
    for (const std::string& option : key.options) {
      options.push_back((option == key.answer ? "=" : "") + option);
    }
    return fmt::format("{{{}:MULTICHOICE_V:{}}}", weight, join(options, "~"));
  }
  if (part.form == AnswerForm::number)
    return fmt::format("{{{}:NUMERICAL:={}:0}}", weight, key.answer);
  return fmt::format("{{{}:SHORTANSWER_C:={}}}", weight, join(accepted_spellings(part, key), "~="));
}

}  // namespace

void write_moodle_bank(const Exam& exam, const std::vector<Subject>& subjects, const Sink& sink) {
  const Template text(exam_template("bank_question.html"), escape_for_cloze);
  const Template feedback(exam_template("bank_feedback.html"));
  const Template entry(exam_template("moodle_question.xml"));
  const auto write_question = [&](std::size_t q) {
    const Question& question = exam.questions[q];
    // The weights of gaps are whole numbers.
    Points unit = kOnePoint;
    for (const Part& part : question.parts) unit = std::gcd(unit, part.points);
    // A slash in the title would start a subcategory.
    std::string category =
        fmt::format("{}/Q{}", replace_all(excerpt(exam.title, 200), "/", "-"), q + 1);
    for (const Paper& paper : exam.papers) {
      const Variant& variant = paper.variants[q];
      Json view = question_view(question, q + 1, subjects[q], variant);
      add_answers(view, question, variant);
      Json asked = Json::array();
      for (const std::size_t p : bank_parts(question, variant)) {
        asked.push_back(std::move(view["parts"][p]));
        asked.back()["gap"] = cloze_gap(question.parts[p], variant.parts[p], unit);
      }
      if (asked.empty()) continue;
      view["parts"] = std::move(asked);
      sink(entry.fill({{"category", std::exchange(category, "")},
                       {"name", fmt::format("Q{} {}", q + 1, paper.code)},
                       {"text", text.fill(view)},
                       {"feedback", feedback.fill(view)}}));
    }
  };
  write_framed(sink, render_template(exam_template("moodle.xml"), {{"body", kBodyMark}}), [&] {
    for (std::size_t q = 0; q < exam.questions.size(); ++q) write_question(q);
  });
}

}  // namespace algograde
