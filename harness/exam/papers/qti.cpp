#include <fmt/format.h>

#include "harness/base/archive/zip_writer.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/question_view.hpp"

namespace algograde {
namespace {

/// Canvas is slow to import a large quiz, and draws from its groups at random anyway.
constexpr std::size_t kMostInGroup = 500;

/// How the item is answered, and which responses earn its points.
void add_response(Json& item, const Part& part, const PartKey& key) {
  if (part.form == AnswerForm::by_hand) {
    item["type"] = "essay_question";
    item["is_essay"] = true;
  } else if (!key.options.empty()) {
    item["type"] = "multiple_choice_question";
  } else if (part.form == AnswerForm::number) {
    item["type"] = "numerical_question";
    item["is_number"] = true;
    item["exact"] = key.answer;
  } else {
    item["type"] = "short_answer_question";
    item["spellings"] = accepted_spellings(part, key);
  }
}

class QtiItems {
 public:
  QtiItems(std::string quiz, const Wording& wording) : quiz_(std::move(quiz)), wording_(wording) {}

  /// `view` is the whole question's, with its answers.
  std::string item(const Question& question, std::size_t part, const std::string& title,
                   const BankVariant& one, Json view) const {
    const PartKey& key = one.variant.parts[part];
    Json item = std::move(view["parts"][part]);
    view["parts"] = Json::array({item});
    view["words"] = words_;
    add_response(item, question.parts[part], key);
    view["hint"] =
        item.contains("is_essay") || !key.options.empty() ? "" : wording_.word("bank_hint");
    item["ident"] = fmt::format("{}_q{}_{}", quiz_, title, one.name);
    item["name"] = fmt::format("Q{} {}", title, one.name);
    item["text"] = text_.fill(view);
    item["feedback"] = feedback_.fill(view);
    return item_.fill(item);
  }

 private:
  std::string quiz_;
  const Wording& wording_;
  Json words_ = wording_.all_words();
  Template text_{exam_template("bank_question.html")};
  Template feedback_{exam_template("bank_feedback.html")};
  Template item_{exam_template("qti_item.xml")};
};

}  // namespace

std::string qti_bank(const Exam& exam, const std::vector<Subject>& subjects) {
  // Canvas overwrites a quiz that has the same identifier, which must start with a letter.
  const std::string quiz = "exam" + Hash({"quiz", exam.seed, exam.title}).hex().substr(0, 12);
  const Wording wording(exam);
  Json data = {{"quiz", quiz},
               {"exam", exam.title},
               {"instructions", wording.text(bank_instructions(exam), Flow::paragraphs)},
               {"body", kBodyMark}};
  std::string questions;
  const Sink append = [&](std::string_view piece) { questions += piece; };
  const QtiItems items(quiz, wording);
  Points total = 0;
  const auto write_groups = [&](std::size_t q) {
    const Question& question = exam.questions[q];
    const auto title_of = [&](std::size_t p) {
      return std::to_string(q + 1) + (question.parts.size() > 1 ? part_letter(p) : "");
    };
    std::vector<std::string> groups(question.parts.size());
    for (const BankVariant& one : bank_variants(exam, q, kMostInGroup)) {
      throw_if_interrupted();
      Json view = question_view(question, q + 1, subjects[q], one.variant, wording);
      add_answers(view, question, one.variant, wording);
      for (std::size_t p = 0; p < groups.size(); ++p) {
        if (fits_a_bank(question, p, one.variant))
          groups[p] += items.item(question, p, title_of(p), one, view);
      }
    }
    for (std::size_t p = 0; p < groups.size(); ++p) {
      if (groups[p].empty()) continue;
      total += question.parts[p].points;
      data["number"] = title_of(p);
      data["points"] = write_number(in_points(question.parts[p].points));
      write_framed(append, render_template(exam_template("qti_group.xml"), data),
                   [&] { append(groups[p]); });
    }
  };
  write_framed(append, render_template(exam_template("qti_quiz.xml"), data), [&] {
    for (std::size_t q = 0; q < exam.questions.size(); ++q) write_groups(q);
  });
  data["points"] = write_number(in_points(total));
  std::vector<ZipEntry> entries = {
      {"imsmanifest.xml", render_template(exam_template("qti_manifest.xml"), data)},
      {quiz + "/assessment_meta.xml", render_template(exam_template("qti_settings.xml"), data)}};
  entries.push_back({quiz + "/" + quiz + ".xml", std::move(questions)});
  return write_zip(entries);
}

}  // namespace algograde
