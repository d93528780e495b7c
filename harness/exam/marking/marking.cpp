#include "harness/exam/marking/marking.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

class Marker {
 public:
  Marker(const Exam& exam, const AnswerSheet& sheet, const NewPoints& new_points)
      : exam_(exam),
        sheet_(sheet),
        new_points_(new_points),
        subjects_(subjects_of(exam)),
        rows_(exam.papers.size()) {
    marks_.papers.resize(exam.papers.size());
    for (std::size_t paper = 0; paper < exam.papers.size(); ++paper) {
      by_code_[title_key(exam.papers[paper].code)] = paper;
      by_student_[lower_case(exam.papers[paper].student)] = paper;
      marks_.papers[paper].sat_by = {exam.papers[paper].student, exam.papers[paper].name};
    }
    for (const AnswerRow& row : sheet.rows) {
      for (const auto& [place, text] : row.cells) given_anywhere_.insert(place);
    }
  }

  Marks mark() && {
    report_columns();
    for (const AnswerRow& row : sheet_.rows) assign(row);
    settle_spare_papers();
    for (std::size_t paper = 0; paper < rows_.size(); ++paper) mark_paper(paper);
    std::ranges::stable_sort(marks_.queries, {}, &Query::line);
    return std::move(marks_);
  }

 private:
  void ask(std::size_t line, const std::string& message) {
    marks_.queries.push_back({line, message});
  }

  const Part& part_at(PartPlace place) const {
    return exam_.questions[place.question].parts[place.part];
  }

  Points worth(PartPlace place) const {
    return new_points_.contains(place) ? new_points_.at(place) : part_at(place).points;
  }

  bool is_spare(std::size_t paper) const {
    return exam_.papers[paper].name.empty() && is_numbered_id(exam_.papers[paper].student);
  }

  void report_columns() {
    for (const std::string& title : sheet_.unknown_columns) {
      ask(0, fmt::format("the column `{}` names no part, and was not read", excerpt(title)));
    }
    std::vector<std::string> missing;
    for (const PartPlace place : part_places(exam_)) {
      if (!given_anywhere_.contains(place) && worth(place) > 0)
        missing.push_back(column_title(exam_, place));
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
    if (is_spare(paper) &&
        (!knows_student || of_student->second == paper || !is_spare(of_student->second))) {
      name_sitter(paper, row);
    } else if (knows_student && of_student->second != paper) {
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

  void name_sitter(std::size_t paper, const AnswerRow& row) {
    Examinee& sitter = marks_.papers[paper].sat_by;
    const std::string own = lower_case(exam_.papers[paper].student);
    if (!row.student.empty() && lower_case(row.student) != own) {
      if (lower_case(sitter.id) != own && lower_case(sitter.id) != lower_case(row.student)) {
        dispute(paper);
        return ask(row.line,
                   fmt::format("the code {} stands beside both `{}` and `{}`",
                               exam_.papers[paper].code, excerpt(sitter.id), excerpt(row.student)));
      }
      const auto known = by_student_.find(lower_case(row.student));
      sitter = known != by_student_.end() ? marks_.papers[known->second].sat_by
                                          : Examinee{row.student, sitter.name};
    }
    if (sitter.name.empty()) sitter.name = row.name;
  }

  /// A student who sat a spare paper has no other.
  void settle_spare_papers() {
    std::map<std::string, std::size_t> sat;
    for (std::size_t paper = 0; paper < rows_.size(); ++paper) {
      if (rows_[paper].empty()) continue;
      const std::string& student = marks_.papers[paper].sat_by.id;
      const auto [first, is_new] = sat.emplace(lower_case(student), paper);
      if (is_new) continue;
      dispute(paper);
      dispute(first->second);
      ask(rows_[paper].begin()->second->line,
          fmt::format("`{}` has answers on two papers, {} and {}; neither is marked",
                      excerpt(student), exam_.papers[first->second].code,
                      exam_.papers[paper].code));
    }
    for (const auto& [student, paper] : by_student_) {
      if (rows_[paper].empty() && sat.contains(student))
        marks_.papers[paper].status = PaperStatus::replaced;
    }
  }

  void dispute(std::size_t paper) { marks_.papers[paper].status = PaperStatus::disputed; }

  PartMark mark_cell(const Paper& paper, PartPlace place, const AnswerRow& row,
                     const std::optional<Answer>& own) const {
    const auto [q, p] = place;
    PartMark mark =
        mark_part(exam_.questions[q], p, subjects_[q], paper.variants[q], row.cells.at(place), own);
    if (const auto set = row.points_by_hand.find(place); set != row.points_by_hand.end()) {
      PartMark by_hand = mark_by_hand(part_at(place), set->second);
      if (by_hand.points) by_hand.given = mark.given;
      by_hand.solution = std::move(mark.solution);
      mark = std::move(by_hand);
    }
    const Points printed = part_at(place).points;
    if (mark.points && printed > 0)
      mark.points = (2 * *mark.points * worth(place) + printed) / (2 * printed);
    return mark;
  }

  void mark_paper(std::size_t index) {
    throw_if_interrupted();
    PaperMarks& marks = marks_.papers[index];
    const Paper& paper = exam_.papers[index];
    if (marks.status == PaperStatus::disputed || rows_[index].empty()) return;
    marks.status = PaperStatus::marked;
    // Solutions come first, since other parts may follow from them.
    std::vector<PartPlace> places = part_places(exam_);
    std::stable_partition(places.begin(), places.end(),
                          [&](PartPlace place) { return part_at(place).ask == "solution"; });
    std::vector<std::optional<Answer>> own(exam_.questions.size());
    for (const PartPlace place : places) {
      PartMark& mark = marks.parts[place];
      const auto row = rows_[index].find(place);
      if (row != rows_[index].end())
        mark = mark_cell(paper, place, *row->second, own[place.question]);
      if (mark.solution) own[place.question] = std::exchange(mark.solution, std::nullopt);
      if (worth(place) == 0) mark.points = 0;
      if (mark.points) continue;
      marks.status = PaperStatus::incomplete;
      if (row != rows_[index].end()) {
        ask(row->second->line,
            fmt::format("{} {}: {}{}", paper.code, column_title(exam_, place),
                        mark.given.empty() ? "" : "cannot read `" + excerpt(mark.given) + "`: ",
                        mark.note));
      } else if (given_anywhere_.contains(place)) {
        ask(0, fmt::format("{} has no row for {}", paper.code, column_title(exam_, place)));
      }
    }
  }

  const Exam& exam_;
  const AnswerSheet& sheet_;
  const NewPoints& new_points_;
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

Marks mark_answers(const Exam& exam, const AnswerSheet& sheet, const NewPoints& new_points) {
  return Marker(exam, sheet, new_points).mark();
}

}  // namespace algograde
