#include "harness/exam/marking/answer_sheet.hpp"

#include <fmt/format.h>

#include "harness/base/sheet/csv_writer.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"

namespace algograde {
namespace {

const Titles kCodeTitles = {"code",      "variant code", "variant", "paper code",
                            "exam code", "paper",        "version"};
const Titles kStudentTitles = {"student id",     "id",       "student", "sid",
                               "student number", "username", "login",   "email"};
const Titles kNameTitles = {"name", "student name", "full name", "first name", "last name"};
const Titles kQuestionTitles = {"question", "problem", "q"};
const Titles kAnswerTitles = {"answer", "response", "value"};

std::string sheet_with(const Exam& exam, bool has_answers) {
  const std::vector<PartPlace> places = part_places(exam);
  std::vector<std::string> cells = {"student", "name", "code"};
  for (const PartPlace place : places) cells.push_back(column_title(exam, place));
  std::string text = csv_line(cells);
  for (const Paper& paper : exam.papers) {
    cells = {paper.student, paper.name, paper.code};
    for (const auto [q, p] : places) {
      const Part& part = exam.questions[q].parts[p];
      cells.push_back(!has_answers ? ""
                      : part.form == AnswerForm::by_hand
                          ? write_number(in_points(part.points))
                          : expected_entry(paper.variants[q].parts[p]));
    }
    text += csv_line(cells);
  }
  return text;
}

std::vector<std::string> titles_of_question(const Exam& exam, std::size_t question) {
  const std::string number = std::to_string(question + 1);
  return {"q" + number, "question" + number, number, exam.questions[question].id};
}

/// Every title that a part goes by, as `title_key` gives it. A question's name alone means its
/// value, or its only part.
std::map<std::string, PartPlace> titles_of_parts(const Exam& exam) {
  std::map<std::string, PartPlace> titles;
  // The sheet's own titles come first, so that no id can take one of them.
  for (const PartPlace place : part_places(exam))
    titles[title_key(column_title(exam, place))] = place;
  for (const PartPlace place : part_places(exam)) {
    const Question& question = exam.questions[place.question];
    const Part& part = question.parts[place.part];
    std::vector<std::string> endings = {part.id, part_letter(place.part),
                                        "part" + part_letter(place.part)};
    if (part.id == "value" || question.parts.size() == 1) endings.emplace_back("");
    if (part.id == "solution" || question.parts.size() == 1) endings.emplace_back("answer");
    for (const std::string& start : titles_of_question(exam, place.question)) {
      for (const std::string& ending : endings) titles.emplace(title_key(start + ending), place);
    }
  }
  return titles;
}

struct PartColumn {
  PartPlace place;
  bool holds_points = false;

  bool operator<(const PartColumn& other) const {
    return std::tie(place, holds_points) < std::tie(other.place, other.holds_points);
  }
};

std::optional<PartColumn> column_titled(const std::string& title, const Exam& exam,
                                        const std::map<std::string, PartPlace>& titles) {
  constexpr std::string_view kEnding = "points";
  const std::string key = title_key(title);
  if (const auto found = titles.find(key); found != titles.end()) return PartColumn{found->second};
  if (!key.ends_with(kEnding)) return std::nullopt;
  const std::vector<PartPlace> places =
      parts_titled(exam, key.substr(0, key.size() - kEnding.size()));
  return places.size() == 1 ? std::optional(PartColumn{places[0], true}) : std::nullopt;
}

/// A platform has marked its own quiz, and does not say which variant a student was given.
void refuse_response_export(const Sheet& sheet) {
  for (const auto& [title, platform] :
       {std::pair("Response 1", "Moodle"), std::pair("n correct", "Canvas")}) {
    if (!sheet.column({title})) continue;
    sheet.fail(
        sheet.header,
        fmt::format("this is {0}'s export of a quiz's responses. It does not say which variant "
                    "each student got, so it cannot be marked here; {0} has marked the quiz, "
                    "and the grades are in its gradebook",
                    platform));
  }
}

std::string name_in(const Sheet& sheet, const Row& row) {
  const auto cell = [&](const Titles& titles) {
    return plain_cell(row.text(sheet.column(titles)));
  };
  const std::string whole = cell({"name", "student name", "full name"});
  return whole.empty() ? std::string(trim(cell({"first name"}) + " " + cell({"last name"})))
                       : whole;
}

std::map<std::size_t, PartColumn> part_columns(const Sheet& sheet, const Exam& exam,
                                               std::vector<std::string>& unknown) {
  const std::map<std::string, PartPlace> titles = titles_of_parts(exam);
  std::map<std::size_t, PartColumn> columns;
  std::map<PartColumn, std::size_t> seen;
  for (std::size_t column = 0; column < sheet.header.cells.size(); ++column) {
    const std::string& title = sheet.header.text(column);
    if (const auto found = column_titled(title, exam, titles)) {
      if (const auto [first, is_new] = seen.emplace(*found, column); !is_new) {
        sheet.fail(sheet.header,
                   fmt::format("columns {} and {} both hold {}; rename or remove one",
                               first->second + 1, column + 1, column_title(exam, found->place)));
      }
      columns[column] = *found;
      continue;
    }
    const auto is_among = [&](const Titles& known) {
      return std::ranges::count(known, title_key(title), title_key) > 0;
    };
    if (!title.empty() && !is_among(kCodeTitles) && !is_among(kStudentTitles) &&
        !is_among(kNameTitles)) {
      unknown.push_back(title);
    }
  }
  return columns;
}

Titles known_answer_titles(const Exam& exam) {
  Titles known = {"part"};
  for (const Titles& titles :
       {kCodeTitles, kStudentTitles, kNameTitles, kQuestionTitles, kAnswerTitles}) {
    known.insert(known.end(), titles.begin(), titles.end());
  }
  for (const auto& [title, place] : titles_of_parts(exam)) {
    // A bare number would make a row of answers look like the header.
    if (!parse_integer(title)) known.push_back(title);
  }
  return known;
}

}  // namespace

std::vector<PartPlace> part_places(const Exam& exam) {
  std::vector<PartPlace> places;
  for (std::size_t q = 0; q < exam.questions.size(); ++q) {
    for (std::size_t p = 0; p < exam.questions[q].parts.size(); ++p) places.push_back({q, p});
  }
  return places;
}

std::string column_title(const Exam& exam, PartPlace place) {
  return fmt::format("q{}_{}", place.question + 1,
                     exam.questions[place.question].parts[place.part].id);
}

std::vector<PartPlace> parts_titled(const Exam& exam, const std::string& title) {
  std::vector<PartPlace> places = part_places(exam);
  std::erase_if(places, [&](PartPlace place) {
    return std::ranges::count(titles_of_question(exam, place.question), title_key(title),
                              title_key) == 0;
  });
  const std::map<std::string, PartPlace> titles = titles_of_parts(exam);
  const auto part = titles.find(title_key(title));
  return places.empty() && part != titles.end() ? std::vector{part->second} : places;
}

std::string blank_answer_sheet(const Exam& exam) { return sheet_with(exam, false); }
std::string key_answer_sheet(const Exam& exam) { return sheet_with(exam, true); }

bool AnswerRow::is_blank() const {
  return fault.empty() && points_by_hand.empty() &&
         std::ranges::all_of(cells,
                             [](const auto& cell) { return plain_cell(cell.second).empty(); });
}

AnswerSheet parse_answer_sheet(std::string_view bytes, const std::string& file, const Exam& exam) {
  const Sheet sheet = parse_sheet(bytes, file, known_answer_titles(exam));
  refuse_response_export(sheet);
  const auto code = sheet.column(kCodeTitles);
  const auto student = sheet.column(kStudentTitles);
  if (!student) sheet.required_column(kCodeTitles);
  const auto question = sheet.column(kQuestionTitles);
  const auto part = sheet.column({"part"});
  const auto answer = sheet.column(kAnswerTitles);

  AnswerSheet read = {sheet.file, question && answer};
  std::map<std::size_t, PartColumn> columns;
  if (!read.has_row_for_each_answer) {
    columns = part_columns(sheet, exam, read.unknown_columns);
    if (columns.empty()) {
      sheet.fail(sheet.header, fmt::format("no column names a part, as `{}` or `1a` would; "
                                           "blank_answers.csv in the exam's folder has the layout",
                                           column_title(exam, {})));
    }
  }
  const std::map<std::string, PartPlace> titles = titles_of_parts(exam);
  for (const Row& row : sheet.rows) {
    AnswerRow entry = {row.line, plain_cell(row.text(code)), plain_cell(row.text(student)),
                       name_in(sheet, row)};
    const auto set_by_hand = [&](PartPlace place, const std::string& points) {
      if (plain_cell(points).empty()) return;
      entry.points_by_hand[place] = points;
      entry.cells.try_emplace(place);
    };
    for (const auto& [column, holds] : columns) {
      if (holds.holds_points) {
        set_by_hand(holds.place, row.text(column));
      } else {
        entry.cells[holds.place] = row.text(column);
      }
    }
    if (read.has_row_for_each_answer) {
      const std::string title(trim(row.text(question) + " " + row.text(part)));
      if (const auto found = titles.find(title_key(title)); found != titles.end()) {
        entry.cells[found->second] = row.text(answer);
        set_by_hand(found->second, row.text(sheet.column({"points by hand"})));
      } else {
        entry.fault = fmt::format("`{}` is no part of this exam", excerpt(title));
      }
    }
    read.rows.push_back(std::move(entry));
  }
  return read;
}

}  // namespace algograde
