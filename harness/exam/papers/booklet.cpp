#include "harness/exam/papers/booklet.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/papers/latex.hpp"
#include "harness/exam/papers/question_view.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostNameBytes = 200;

std::string booklet_frame(const std::string& file, Escape escape, const Booklet& booklet) {
  return render_template(exam_template(file),
                         {{"exam", booklet.exam.title},
                          {"is_key", booklet.has_answers},
                          {"is_letter", booklet.exam.page_size == "letter"},
                          {"is_two_sided", booklet.exam.is_two_sided},
                          {"body", kBodyMark}},
                         escape);
}

/// A name must leave room for the rest of the page.
std::string fit_for_header(const std::string& name) {
  return name.size() > kMostNameBytes ? excerpt(name, kMostNameBytes) : name;
}

Json paper_view(const Booklet& booklet, const Paper& paper) {
  const Exam& exam = booklet.exam;
  Json questions = Json::array();
  for (std::size_t q = 0; q < paper.variants.size(); ++q) {
    Json& view = questions.emplace_back(
        question_view(exam.questions[q], q + 1, booklet.subjects[q], paper.variants[q]));
    view["is_first"] = q == 0;
    if (!booklet.has_answers) continue;
    add_answers(view, exam.questions[q], paper.variants[q]);
    view["steps"] = steps_view(booklet.subjects[q], paper.variants[q]);
  }
  return {{"exam", exam.title},
          {"name", fit_for_header(paper.name)},
          {"student", fit_for_header(paper.student)},
          {"code", paper.code},
          {"is_key", booklet.has_answers},
          {"worth", points_in_words(exam.points())},
          {"instructions", paragraphs_of(exam.instructions)},
          {"needs_spare_page", exam.is_two_sided && exam.questions.size() % 2 == 1},
          {"questions", std::move(questions)}};
}

}  // namespace

void write_booklet(const Booklet& booklet, const Sink& html, const Sink& latex) {
  const Template as_html(exam_template("paper.html"));
  const Template as_latex(exam_template("paper.tex"), escape_latex);
  write_framed(html, booklet_frame("document.html", escape_markup, booklet), [&] {
    write_framed(latex, booklet_frame("document.tex", escape_latex, booklet), [&] {
      for (const Paper& paper : booklet.papers) {
        const Json view = paper_view(booklet, paper);
        html(as_html.fill(view));
        latex(as_latex.fill(view));
      }
    });
  });
}

}  // namespace algograde
