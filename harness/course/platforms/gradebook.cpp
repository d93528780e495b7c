#include "harness/course/platforms/gradebook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "harness/base/sheet/roster_columns.hpp"
#include "harness/base/sheet/sheet_editor.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/grade_column.hpp"
#include "harness/course/platforms/matching.hpp"

namespace algograde {
namespace {

/// To two decimals. Rounding never takes full marks over the maximum, which Moodle would skip.
double points_in_column(const GradebookScore& score, std::optional<double> maximum) {
  const bool scaled = maximum && score.max_score > 0;
  const double points = scaled ? score.score / score.max_score * *maximum : score.score;
  const double rounded = std::round(points * 100) / 100;
  return scaled && score.score <= score.max_score ? std::min(rounded, *maximum) : rounded;
}

std::string scaling_note(const std::map<std::string, GradebookScore>& scores,
                         std::optional<double> maximum) {
  if (scores.empty() || maximum == scores.begin()->second.max_score) return "";
  const std::string ours = to_decimal(scores.begin()->second.max_score);
  return maximum ? fmt::format("scores out of {} are scaled to the column's {} points", ours,
                               to_decimal(*maximum))
                 : "the column states no maximum, so scores are out of " + ours;
}

void fill_cell(const Sheet& sheet, const Row& row, const ChosenColumn& column,
               const std::string& student, double points, SheetEditor& editor,
               FilledGradebook& result) {
  const auto protection = column.platform.protected_cell;
  if (const std::string why = protection ? protection(sheet, row, column.index) : "";
      !why.empty()) {
    result.notes.push_back(
        fmt::format("{} {}, so the score {} is not written", student, why, to_decimal(points)));
    return;
  }
  ++result.filled;
  const std::string& old = row.text(column.index);
  if (parse_decimal(old) == points) return;
  if (parse_decimal(old)) {
    result.notes.push_back(fmt::format("{}: {} replaces {}", student, to_decimal(points), old));
  }
  if (column.maximum && points > *column.maximum) {
    result.notes.push_back(student + " has more than the column's maximum, which Moodle rejects");
  }
  editor.set(row, column.index, replace_all(to_decimal(points), ".", {&column.decimal_mark, 1}));
}

}  // namespace

FilledGradebook fill_gradebook(const fs::path& path, const std::string& column_title,
                               const std::vector<HandIn>& hand_ins,
                               const std::map<std::string, GradebookScore>& scores) {
  const std::string bytes = read_file(path, kMaxSheetBytes);
  const Sheet sheet = parse_sheet(bytes, path.string(), RosterColumns::known_titles());
  const RosterColumns roster(sheet);
  if (!roster.names_anyone()) sheet.required_column({"id"});
  const ChosenColumn column = choose_grade_column(sheet, column_title);

  std::vector<const Row*> rows;
  std::vector<Person> listed;
  for (const Row& row : sheet.rows) {
    if (!roster.is_student(row)) continue;
    rows.push_back(&row);
    listed.push_back(roster.person(row));
  }
  const std::vector<Match> matches = match_people(listed, hand_ins);

  FilledGradebook result{.platform = column.platform.name,
                         .column = sheet.header.text(column.index)};
  if (const std::string note = scaling_note(scores, column.maximum); !note.empty()) {
    result.notes.push_back(note);
  }
  SheetEditor editor(bytes, sheet.separator);
  std::set<std::string> with_row;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Match& match = matches[i];
    if (!match.note.empty()) result.notes.push_back(match.note);
    const auto score = match.hand_in ? scores.find(hand_ins[*match.hand_in].key) : scores.end();
    if (score == scores.end()) {
      result.without_score.push_back(describe_person(listed[i]));
      continue;
    }
    with_row.insert(score->first);
    fill_cell(sheet, *rows[i], column, describe_person(listed[i]),
              points_in_column(score->second, column.maximum), editor, result);
  }
  for (const auto& [key, score] : scores) {
    if (!with_row.contains(key)) result.without_row.push_back(key);
  }
  result.bytes = editor.bytes();
  return result;
}

}  // namespace algograde
