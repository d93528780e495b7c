#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "harness/base/support/text.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/question_view.hpp"

namespace algograde {
namespace {

/// A gap can hold only plain options. Any others stand above it, and it offers their letters.
bool offers_letters(const Question& question, const PartKey& key) {
  return !key.options.empty() &&
         (question.is_fixed() || !std::ranges::all_of(key.options, is_plain_for_platforms));
}

std::string cloze_gap(const Question& question, const Part& part, const PartKey& key, Points unit) {
  const Points weight = part.points / unit;
  if (!key.options.empty()) {
    std::vector<std::string> options;
    for (const std::string& option : key.options) {
      options.push_back((option == key.answer ? "=" : "") +
                        (offers_letters(question, key) ? option_letter(options.size()) : option));
    }
    return fmt::format("{{{}:MULTICHOICE_V:{}}}", weight, join(options, "~"));
  }
  if (part.form == AnswerForm::number)
    return fmt::format("{{{}:NUMERICAL:={}:0}}", weight, key.answer);
  const bool has_names = question.notation && question.notation->names;
  return fmt::format("{{{}:SHORTANSWER{}:={}}}", weight, has_names ? "" : "_C",
                     join(accepted_spellings(part, key), "~="));
}

class MoodleBank {
 public:
  MoodleBank(const Exam& exam, const Sink& sink)
      : exam_(exam), sink_(sink), wording_(exam), unit_(moodle_unit(exam)) {}

  void add_question(std::size_t q, const Subject& subject) {
    const Question& question = exam_.questions[q];
    const std::vector<BankVariant> variants = bank_variants(exam_, q, kMostPapers);
    add_category(q, subject, variants, std::nullopt);
    for (std::size_t p = 0; p < question.parts.size(); ++p) {
      if (question.parts[p].form == AnswerForm::by_hand) add_category(q, subject, variants, p);
    }
  }

  void add_instructions() {
    if (bank_instructions(exam_).empty()) return;
    sink_(
        entry_.fill({{"category", category("Instructions")},
                     {"type", "description"},
                     {"name", "Instructions"},
                     {"text", wording_.text(bank_instructions(exam_), Flow::paragraphs)["html"]}}));
  }

 private:
  /// A slash in the title would start a subcategory.
  std::string category(const std::string& name) const {
    return replace_all(excerpt(exam_.title, 200), "/", "-") + "/" + name;
  }

  /// Of one essay, or else of all the gaps.
  void add_category(std::size_t q, const Subject& subject, const std::vector<BankVariant>& variants,
                    std::optional<std::size_t> essay) {
    const Question& question = exam_.questions[q];
    const std::string title =
        fmt::format("Q{}{}", q + 1, essay && question.parts.size() > 1 ? part_letter(*essay) : "");
    std::string opened = category(title);
    for (const auto& [name, variant] : variants) {
      Json view = question_view(question, q + 1, subject, variant, wording_);
      add_answers(view, question, variant, wording_);
      Json asked = Json::array();
      std::vector<std::string> gaps;
      for (std::size_t p = 0; p < question.parts.size(); ++p) {
        const bool is_wanted = essay ? p == *essay : question.parts[p].form != AnswerForm::by_hand;
        if (!is_wanted || !fits_a_bank(question, p, variant)) continue;
        asked.push_back(std::move(view["parts"][p]));
        if (essay) continue;
        asked.back()["gap"] = kBodyMark;
        asked.back()["lists_options"] = offers_letters(question, variant.parts[p]);
        gaps.push_back(cloze_gap(question, question.parts[p], variant.parts[p], unit_));
      }
      if (asked.empty()) continue;
      view["parts"] = std::move(asked);
      view["words"] = words_;
      view["hint"] = essay || question.is_fixed() ? "" : wording_.word("bank_hint");
      // A brace in a question's own words must not open a gap.
      std::string text = replace_all(text_.fill(view), "{", "&#123;");
      for (const std::string& gap : gaps) text.replace(text.find(kBodyMark), 1, gap);
      sink_(entry_.fill(
          {{"category", std::exchange(opened, "")},
           {"type", essay ? "essay" : "cloze"},
           {"name", title + " " + name},
           {"text", text},
           {"essay_marks", essay ? Json(question.parts[*essay].points / unit_) : Json()},
           {"feedback", feedback_.fill(view)}}));
    }
  }

  const Exam& exam_;
  const Sink& sink_;
  Wording wording_;
  Json words_ = wording_.all_words();
  Points unit_;
  Template text_{exam_template("bank_question.html")};
  Template feedback_{exam_template("bank_feedback.html")};
  Template entry_{exam_template("moodle_question.xml")};
};

}  // namespace

Points moodle_unit(const Exam& exam) {
  Points unit = kOnePoint;
  for (const Question& question : exam.questions) {
    for (const Part& part : question.parts) unit = std::gcd(unit, part.points);
  }
  return unit;
}

void write_moodle_bank(const Exam& exam, const std::vector<Subject>& subjects, const Sink& sink) {
  write_framed(sink, render_template(exam_template("moodle.xml"), {{"body", kBodyMark}}), [&] {
    MoodleBank bank(exam, sink);
    for (std::size_t q = 0; q < exam.questions.size(); ++q) bank.add_question(q, subjects[q]);
    bank.add_instructions();
  });
}

}  // namespace algograde
