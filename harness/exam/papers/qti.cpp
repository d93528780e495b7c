#include <fmt/core.h>

#include "harness/base/archive/zip_writer.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/banks.hpp"
#include "harness/exam/papers/question_view.hpp"

namespace algograde {
namespace {

/// How the item is answered, and which responses earn its points.
void add_response(Json& item, const Part& part, const PartKey& key) {
  if (!key.options.empty()) {
    item["type"] = "multiple_choice_question";
  } else if (part.form == AnswerForm::number) {
    item["type"] = "numerical_question";
    item["is_number"] = true;
  } else {
    item["type"] = "short_answer_question";
    item["spellings"] = accepted_spellings(part, key);
  }
}

class QtiItems {
 public:
  explicit QtiItems(std::string quiz) : quiz_(std::move(quiz)) {}

  /// Empty if no part can be asked.
  std::string item(const Question& question, std::size_t number, const Subject& subject,
                   const Paper& paper) {
    const Variant& variant = paper.variants[number - 1];
    const std::vector<std::size_t> parts = bank_parts(question, variant);
    if (parts.empty()) return "";
    const auto value =
        std::ranges::find(parts, "value", [&](std::size_t p) { return question.parts[p].ask; });
    const std::size_t p = value != parts.end() ? *value : parts[0];

    Json view = question_view(question, number, subject, variant);
    add_answers(view, question, variant);
    Json item = view["parts"][p];
    view["parts"] = Json::array({item});
    add_response(item, question.parts[p], variant.parts[p]);
    item["ident"] = fmt::format("{}_q{}_{}", quiz_, number, paper.code);
    item["name"] = fmt::format("Q{} {}", number, paper.code);
    item["text"] = text_.fill(view);
    item["feedback"] = feedback_.fill(view);
    return item_.fill(item);
  }

 private:
  std::string quiz_;
  Template text_{exam_template("bank_question.html")};
  Template feedback_{exam_template("bank_feedback.html")};
  Template item_{exam_template("qti_item.xml")};
};

}  // namespace

std::string qti_bank(const Exam& exam, const std::vector<Subject>& subjects) {
  // Canvas overwrites a quiz that has the same identifier, which must start with a letter.
  const std::string quiz = "exam" + Hash({"quiz", exam.seed, exam.title}).hex().substr(0, 12);
  Json data = {{"quiz", quiz}, {"exam", exam.title}, {"body", kBodyMark}};
  std::string questions;
  const Sink append = [&](std::string_view piece) { questions += piece; };
  QtiItems items(quiz);
  Points total = 0;
  const auto write_group = [&](std::size_t q) {
    const Question& question = exam.questions[q];
    const auto is_asked = [&](const Paper& paper) {
      return !bank_parts(question, paper.variants[q]).empty();
    };
    if (std::ranges::none_of(exam.papers, is_asked)) return;
    total += question.points();
    data["number"] = q + 1;
    data["points"] = write_number(in_points(question.points()));
    write_framed(append, render_template(exam_template("qti_group.xml"), data), [&] {
      for (const Paper& paper : exam.papers) {
        throw_if_interrupted();
        append(items.item(question, q + 1, subjects[q], paper));
      }
    });
  };
  write_framed(append, render_template(exam_template("qti_quiz.xml"), data), [&] {
    for (std::size_t q = 0; q < exam.questions.size(); ++q) write_group(q);
  });
  data["points"] = write_number(in_points(total));
  std::vector<ZipEntry> entries = {
      {"imsmanifest.xml", render_template(exam_template("qti_manifest.xml"), data)},
      {quiz + "/assessment_meta.xml", render_template(exam_template("qti_settings.xml"), data)}};
  entries.push_back({quiz + "/" + quiz + ".xml", std::move(questions)});
  return write_zip(entries);
}

}  // namespace algograde
