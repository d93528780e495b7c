#include "harness/exam/papers/booklet.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/markup/latex_text.hpp"
#include "harness/exam/papers/question_view.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostNameBytes = 200;

/// Fills the templates `name`.html and `name`.tex once for each paper, inside their documents.
void write_documents(const Exam& exam, bool is_key, const std::string& name,
                     const std::vector<Paper>& papers,
                     const std::function<Json(const Paper&)>& view_of, const Sink& html,
                     const Sink& latex) {
  const Json frame = {{"exam", exam.title},
                      {"language", exam.language},
                      {"words", Wording(exam).all_words()},
                      {"is_key", is_key},
                      {"is_letter", exam.page_size == "letter"},
                      {"is_two_sided", exam.is_two_sided},
                      {"body", kBodyMark}};
  const Template as_html(exam_template(name + ".html"));
  const Template as_latex(exam_template(name + ".tex"), escape_latex);
  write_framed(html, render_template(exam_template("document.html"), frame), [&] {
    write_framed(latex, render_template(exam_template("document.tex"), frame, escape_latex), [&] {
      for (const Paper& paper : papers) {
        Json view = view_of(paper);
        view.update(frame);
        html(as_html.fill(view));
        latex(as_latex.fill(view));
      }
    });
  });
}

/// A name must leave room for the rest of the page.
std::string fit_for_header(const std::string& name) {
  return name.size() > kMostNameBytes ? excerpt(name, kMostNameBytes) : name;
}

Json header_view(const Paper& paper) {
  return {{"name", fit_for_header(paper.name)},
          {"student", fit_for_header(paper.student)},
          {"code", paper.code}};
}

bool needs_room(const Question& question) {
  return !question.is_fixed() ||
         std::ranges::count(question.parts, AnswerForm::by_hand, &Part::form) > 0;
}

/// A question that needs room to work has a page to itself. The others share pages.
Json paper_view(const Booklet& booklet, const Paper& paper, const Wording& wording) {
  const Exam& exam = booklet.exam;
  Json pages = Json::array();
  Points worth = 0;
  std::size_t number = 0;
  for (std::size_t q = 0; q < paper.variants.size(); ++q) {
    const Question& question = exam.questions[q];
    if (booklet.is_practice && question.is_fixed()) continue;
    worth += question.points();
    Json view = question_view(question, ++number, booklet.subjects[q], paper.variants[q], wording);
    if (booklet.has_answers) add_answers(view, question, paper.variants[q], wording);
    if (booklet.has_answers && !question.is_fixed())
      view["steps"] = steps_view(booklet.subjects[q], paper.variants[q]);
    const bool takes_page = booklet.has_answers ? !question.is_fixed() : needs_room(question);
    if (pages.empty() || takes_page || pages.back()["has_room"].get<bool>())
      pages.push_back({{"is_first", pages.empty()}, {"has_room", takes_page}});
    pages.back()["questions"].push_back(std::move(view));
  }
  Json view = header_view(paper);
  if (booklet.is_practice)
    view["student"] = wording.word("practice", std::to_string(&paper - booklet.papers.data() + 1));
  view["in_all"] = wording.word("in_all", wording.points(worth));
  view["instructions"] = wording.text(exam.instructions, Flow::paragraphs);
  view["is_even"] = pages.size() % 2 == 0;
  view["pages"] = std::move(pages);
  return view;
}

Json short_key_view(const Exam& exam, const Paper& paper) {
  Json view = header_view(paper);
  view["is_first"] = &paper == exam.papers.data();
  for (std::size_t q = 0; q < exam.questions.size(); ++q) {
    const std::vector<Part>& parts = exam.questions[q].parts;
    for (std::size_t p = 0; p < parts.size(); ++p) {
      if (parts[p].form == AnswerForm::by_hand) continue;
      view["answers"].push_back(
          {{"part", std::to_string(q + 1) + (parts.size() > 1 ? part_letter(p) : "")},
           {"answer", expected_entry(paper.variants[q].parts[p])}});
    }
  }
  return view;
}

}  // namespace

void write_booklet(const Booklet& booklet, const Sink& html, const Sink& latex) {
  const Wording wording(booklet.exam);
  write_documents(
      booklet.exam, booklet.has_answers, "paper", booklet.papers,
      [&](const Paper& paper) { return paper_view(booklet, paper, wording); }, html, latex);
}

void write_short_key(const Exam& exam, const Sink& html, const Sink& latex) {
  write_documents(
      exam, true, "short_key", exam.papers,
      [&](const Paper& paper) { return short_key_view(exam, paper); }, html, latex);
}

}  // namespace algograde
