#include "harness/exam/marking/mark_report.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/base/sheet/csv_writer.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"

namespace algograde {
namespace {

std::string points_text(std::optional<Points> points) {
  return points ? write_number(in_points(*points)) : "";
}

std::string status_name(PaperStatus status) {
  constexpr std::array kNames = {"marked", "incomplete", "disputed", "absent", "replaced"};
  return kNames.at(static_cast<std::size_t>(status));
}

std::string finding_name(PartFinding finding) {
  constexpr std::array kNames = {"right",      "wrong",     "blank",       "by_hand",
                                 "unreadable", "not_given", "partly_right"};
  return kNames.at(static_cast<std::size_t>(finding));
}

std::string paper_line(const Exam& exam, const Paper& paper, const PaperMarks& marks) {
  std::string line = fmt::format("{:<12} {}  ", excerpt(marks.sat_by.id), paper.code);
  if (marks.status == PaperStatus::disputed) return line + "not marked\n";
  line += marks.score()
              ? fmt::format("{} / {}", points_text(marks.score()), points_text(exam.points()))
              : points_text(marks.points_so_far()) + " so far";
  for (const auto& [place, mark] : marks.parts) {
    if (mark.methods.empty()) continue;
    line += fmt::format("  {}: {}", column_title(exam, place), join(mark.methods, " or "));
  }
  return line + "\n";
}

std::string methods_in_class(const Exam& exam, const Marks& marks) {
  std::map<std::pair<std::size_t, std::string>, std::set<const PaperMarks*>> users;
  for (const PaperMarks& paper : marks.papers) {
    for (const auto& [place, mark] : paper.parts) {
      for (const std::string& method : mark.methods) users[{place.question, method}].insert(&paper);
    }
  }
  std::string text = users.empty() ? "" : "\nWrong methods:\n";
  for (const auto& [which, papers] : users) {
    const auto& [question, method] = which;
    text +=
        fmt::format("  question {}, {}: {} ({})\n", question + 1, counted(papers.size(), "paper"),
                    method, printable(exam.questions[question].methods.at(method).habit));
  }
  return text;
}

}  // namespace

std::string marks_as_csv(const Exam& exam, const Marks& marks) {
  const std::vector<PartPlace> places = part_places(exam);
  std::vector<std::string> cells = {"student", "score", "max_score", "name", "code", "status"};
  for (const PartPlace place : places) cells.push_back(column_title(exam, place));
  std::string text = csv_line(cells);
  for (std::size_t i = 0; i < exam.papers.size(); ++i) {
    const Paper& paper = exam.papers[i];
    const PaperMarks& marked = marks.papers[i];
    if (marked.status == PaperStatus::replaced) continue;
    cells = {marked.sat_by.id,
             points_text(marked.score()),
             points_text(exam.points()),
             marked.sat_by.name,
             paper.code,
             status_name(marked.status)};
    for (const PartPlace place : places) {
      cells.push_back(marked.parts.empty() ? "" : points_text(marked.parts.at(place).points));
    }
    text += csv_line(cells);
  }
  return text;
}

FilledGradebook marks_in_gradebook(const Exam& exam, const Marks& marks, const fs::path& gradebook,
                                   const std::string& column) {
  std::vector<HandIn> students;
  std::map<std::string, GradebookScore> scores;
  for (const PaperMarks& paper : marks.papers) {
    if (paper.status == PaperStatus::absent || paper.status == PaperStatus::replaced) continue;
    const auto& [id, name] = paper.sat_by;
    Person person = {name};
    // The number of an unnamed paper is nobody's id, unless the gradebook has it and no name is
    // given.
    if (!is_numbered_id(id) || name.empty()) person.add_id(IdKind::unspecified, id);
    students.push_back({.key = id, .name = name.empty() ? id : name, .members = {person}});
    if (const auto score = paper.score())
      scores[id] = {in_points(*score), in_points(exam.points())};
  }
  return fill_gradebook(gradebook, column, students, scores);
}

std::string mark_details_as_csv(const Exam& exam, const Marks& marks) {
  std::string text = csv_line({"student", "code", "part", "answer", "expected", "finding", "points",
                               "max_points", "wrong_method", "note"});
  for (std::size_t i = 0; i < exam.papers.size(); ++i) {
    const Paper& paper = exam.papers[i];
    for (const auto& [place, mark] : marks.papers[i].parts) {
      text +=
          csv_line({marks.papers[i].sat_by.id, paper.code, column_title(exam, place), mark.given,
                    expected_entry(paper.variants[place.question].parts[place.part]),
                    finding_name(mark.finding), points_text(mark.points),
                    points_text(exam.questions[place.question].parts[place.part].points),
                    join(mark.methods, " or "), mark.note});
    }
  }
  return text;
}

std::string marks_as_text(const Exam& exam, const Marks& marks, const std::string& file) {
  std::string text;
  for (std::size_t i = 0; i < exam.papers.size(); ++i) {
    const PaperStatus status = marks.papers[i].status;
    if (status == PaperStatus::absent || status == PaperStatus::replaced) continue;
    text += paper_line(exam, exam.papers[i], marks.papers[i]);
  }
  text += methods_in_class(exam, marks);
  if (!marks.queries.empty()) text += "\nFor you to look at; none of these was scored as zero:\n";
  for (const auto& [line, message] : marks.queries) {
    text += fmt::format("  {}{}: {}\n", file, line > 0 ? fmt::format(":{}", line) : "", message);
  }
  const auto with = [&](PaperStatus status) {
    return std::ranges::count(marks.papers, status, &PaperMarks::status);
  };
  return text + fmt::format("\n{}: {} marked, {} waiting for you, {} without answers.\n",
                            counted(exam.papers.size(), "paper"), with(PaperStatus::marked),
                            with(PaperStatus::incomplete) + with(PaperStatus::disputed),
                            with(PaperStatus::absent) + with(PaperStatus::replaced));
}

}  // namespace algograde
