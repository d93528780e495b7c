#include "harness/exam/marking/marking.hpp"

#include <fmt/core.h>

#include <set>

#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

class Marker {
 public:
  Marker(const Exam& exam, const AnswerSheet& sheet)
      : exam_(exam), sheet_(sheet), subjects_(subjects_of(exam)), rows_(exam.papers.size()) {
    marks_.papers.resize(exam.papers.size());
    for (std::size_t paper = 0; paper < exam.papers.size(); ++paper) {
      by_code_[title_key(exam.papers[paper].code)] = paper;
      by_student_[lower_case(exam.papers[paper].student)] = paper;
    }
    for (const AnswerRow& row : sheet.rows) {
      for (const auto& [place, text] : row.cells) given_anywhere_.insert(place);
    }
  }

  Marks mark() && {
    report_columns();
    for (const AnswerRow& row : sheet_.rows) assign(row);
    for (std::size_t paper = 0; paper < rows_.size(); ++paper) mark_paper(paper);
    std::ranges::stable_sort(marks_.queries, {}, &Query::line);
    return std::move(marks_);
  }

 private:
  void ask(std::size_t line, const std::string& message) {
    marks_.queries.push_back({line, message});
  }

  void report_columns() {
    for (const std::string& title : sheet_.unknown_columns) {
      ask(0, fmt::format("the column `{}` names no part, and was not read", excerpt(title)));
    }
    std::vector<std::string> missing;
    for (const PartPlace place : part_places(exam_)) {
      if (!given_anywhere_.contains(place)) missing.push_back(column_title(exam_, place));
    }
    if (!missing.empty() && !sheet_.rows.empty()) {
      ask(0, "no paper has a total, since the file lacks " + join(missing, ", "));
    }
  }

  void assign(const AnswerRow& row) {
    if (row.is_blank() && !sheet_.has_row_for_each_answer) return;
    const auto of_code = by_code_.find(title_key(row.code));
    const auto of_student = by_student_.find(lower_case(row.student));
    const bool knows_student = of_student != by_student_.end();
    if (row.code.empty() ? !knows_student : of_code == by_code_.end()) {
      if (knows_student) dispute(of_student->second);
      return ask(row.line, !row.code.empty() ? "unknown variant code `" + excerpt(row.code) + "`"
                           : !row.student.empty() ? "unknown student `" + excerpt(row.student) + "`"
                                                  : "this row has no variant code");
    }
    const std::size_t paper = row.code.empty() ? of_student->second : of_code->second;
    if (knows_student && of_student->second != paper) {
      dispute(of_student->second);
      dispute(paper);
      ask(row.line,
          fmt::format("the code {} was issued to `{}`, not to `{}`", exam_.papers[paper].code,
                      excerpt(exam_.papers[paper].student), excerpt(row.student)));
    }
    if (!row.fault.empty()) return ask(row.line, row.fault);
    for (const auto& [place, text] : row.cells) {
      const auto [first, is_new] = rows_[paper].emplace(place, &row);
      if (is_new) continue;
      dispute(paper);
      return ask(row.line, fmt::format("the code {} is repeated from line {}; neither is marked",
                                       exam_.papers[paper].code, first->second->line));
    }
  }

  void dispute(std::size_t paper) { marks_.papers[paper].status = PaperStatus::disputed; }

  void mark_paper(std::size_t index) {
    throw_if_interrupted();
    PaperMarks& marks = marks_.papers[index];
    const Paper& paper = exam_.papers[index];
    if (marks.status == PaperStatus::disputed || rows_[index].empty()) return;
    marks.status = PaperStatus::marked;
    for (const PartPlace place : part_places(exam_)) {
      PartMark& mark = marks.parts[place];
      const auto [q, p] = place;
      if (const auto row = rows_[index].find(place); row != rows_[index].end()) {
        mark = mark_part(exam_.questions[q], p, subjects_[q], paper.variants[q],
                         row->second->cells.at(place));
        if (!mark.points) {
          ask(row->second->line,
              fmt::format("{} {}: {}{}", paper.code, column_title(exam_, place),
                          mark.given.empty() ? "" : "cannot read `" + excerpt(mark.given) + "`: ",
                          mark.note));
        }
      } else if (given_anywhere_.contains(place)) {
        ask(0, fmt::format("{} has no row for {}", paper.code, column_title(exam_, place)));
      }
      if (!mark.points) marks.status = PaperStatus::incomplete;
    }
  }

  const Exam& exam_;
  const AnswerSheet& sheet_;
  std::vector<Subject> subjects_;
  std::map<std::string, std::size_t> by_code_;
  std::map<std::string, std::size_t> by_student_;
  std::set<PartPlace> given_anywhere_;
  std::vector<std::map<PartPlace, const AnswerRow*>> rows_;  ///< for each paper
  Marks marks_;
};

}  // namespace

Points PaperMarks::points_so_far() const {
  Points total = 0;
  for (const auto& [place, mark] : parts) total += mark.points.value_or(0);
  return total;
}

std::optional<Points> PaperMarks::score() const {
  return status == PaperStatus::marked ? std::optional(points_so_far()) : std::nullopt;
}

Marks mark_answers(const Exam& exam, const AnswerSheet& sheet) {
  return Marker(exam, sheet).mark();
}

}  // namespace algograde
