#include "harness/course/platforms/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "harness/base/sheet/roster_columns.hpp"
#include "harness/base/sheet/sheet_editor.hpp"
#include "harness/base/support/encoding.hpp"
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

/// Moodle takes a comment for HTML, and the file may be in any encoding.
std::string as_ascii_html(std::string_view text) {
  std::string html;
  while (!text.empty()) {
    const CodePoint next = first_code_point(text).value_or(CodePoint{0xFFFD, 1});
    const bool is_plain =
        next.value >= ' ' && next.value < 0x7F && !contains("<>&\"[]", text.substr(0, 1));
    html += is_plain ? std::string(1, text[0])
                     : fmt::format("&#{};", static_cast<unsigned>(next.value));
    text.remove_prefix(next.bytes);
  }
  return html;
}

class GradebookFiller {
 public:
  GradebookFiller(const fs::path& path, const std::string& column_title)
      : bytes_(read_file(path, kMaxSheetBytes)),
        sheet_(parse_sheet(bytes_, path.string(), RosterColumns::known_titles())),
        roster_(sheet_),
        editor_(bytes_, sheet_) {
    if (!roster_.names_anyone()) sheet_.required_column({"id"});
    column_ = choose_grade_column(sheet_, column_title);
    result_ = {.platform = column_.platform.name, .column = sheet_.header.text(column_.index)};
  }

  FilledGradebook fill(const std::vector<HandIn>& hand_ins,
                       const std::map<std::string, GradebookScore>& scores) {
    const auto [rows, listed] = roster_.students_of(sheet_);
    const std::vector<Match> matches = match_people(listed, hand_ins);
    if (const std::string note = scaling_note(scores, column_.maximum); !note.empty())
      result_.notes.push_back(note);
    std::set<std::string> with_row;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Match& match = matches[i];
      if (!match.note.empty()) result_.notes.push_back(match.note);
      const auto score = match.hand_in ? scores.find(hand_ins[*match.hand_in].key) : scores.end();
      if (score == scores.end()) {
        result_.without_score.push_back(describe_person(listed[i]));
        continue;
      }
      with_row.insert(score->first);
      fill_row(*rows[i], describe_person(listed[i]), score->second);
    }
    for (const auto& [key, score] : scores) {
      if (!with_row.contains(key)) result_.without_row.push_back(key);
    }
    result_.filled = filled_.size();
    result_.bytes = result_.platform.empty() ? editor_.bytes() : upload();
    return result_;
  }

 private:
  std::string why_protected(const Row& row) const {
    if (roster_.worksheet() && roster_.worksheet()->is_locked(row))
      return "has a grade that is locked in Moodle";
    const auto protection = column_.platform.protected_cell;
    return protection != nullptr ? protection(row.text(column_.index)) : "";
  }

  void fill_row(const Row& row, const std::string& student, const GradebookScore& score) {
    const double points = points_in_column(score, column_.maximum);
    std::vector<std::string>& notes = result_.notes;
    if (const std::string why = why_protected(row); !why.empty()) {
      notes.push_back(
          fmt::format("{} {}, so the score {} is not written", student, why, to_decimal(points)));
      return;
    }
    filled_.insert(&row);
    if (const auto& worksheet = roster_.worksheet();
        worksheet && worksheet->comments && !score.summary.empty()) {
      const std::string mark = "[algograde: ";
      editor_.set_marked_part(row, *worksheet->comments, mark,
                              mark + as_ascii_html(score.summary) + "]");
    }
    const std::string& old = row.text(column_.index);
    if (parse_decimal(old) == points) return;
    if (parse_decimal(old))
      notes.push_back(fmt::format("{}: {} replaces {}", student, to_decimal(points), old));
    if (column_.maximum && points > *column_.maximum)
      notes.push_back(student + " has more than the column's maximum, which Moodle rejects");
    editor_.set(row, column_.index,
                replace_all(to_decimal(points), ".", {&column_.decimal_mark, 1}));
  }

  /// Whether a row that got no grade may stay, because an import takes nothing from it.
  bool is_harmless(const Row& row) const {
    if (const auto& worksheet = roster_.worksheet())
      return !worksheet->comments && row.text(column_.index).empty();
    return roster_.is_canvas() && roster_.best_id(row).empty();  // such as "Points Possible"
  }

  /// Without the cells that would undo what was entered since the export.
  std::string upload() const {
    const auto identifies = column_.platform.identifies_student;
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < sheet_.header.cells.size(); ++i) {
      if (i == column_.index || identifies == nullptr || identifies(sheet_, i))
        columns.push_back(i);
    }
    std::vector<const Row*> rows;
    for (const Row& row : sheet_.rows) {
      if (filled_.contains(&row) || is_harmless(row)) rows.push_back(&row);
    }
    return editor_.part(rows, columns);
  }

  std::string bytes_;
  Sheet sheet_;
  RosterColumns roster_;
  SheetEditor editor_;
  ChosenColumn column_;
  std::set<const Row*> filled_;
  FilledGradebook result_;
};

}  // namespace

std::vector<std::string> FilledGradebook::warnings() const {
  std::vector<std::string> all;
  for (const std::string& key : without_row) all.push_back("no row takes the score of " + key);
  if (!without_score.empty()) all.push_back("no grade to write for " + join(without_score, "; "));
  all.insert(all.end(), notes.begin(), notes.end());
  for (std::string& warning : all) warning.insert(0, "gradebook: ");
  return all;
}

std::string extension_for_upload(const fs::path& file) {
  const std::string extension = lower_case(file.extension().string());
  return extension == ".xls" || extension == ".tsv" || extension == ".txt" ? extension : ".csv";
}

bool is_filled_gradebook(const fs::path& file) {
  return file.filename() == kFilledGradebookStem + extension_for_upload(file);
}

FilledGradebook fill_gradebook(const fs::path& path, const std::string& column_title,
                               const std::vector<HandIn>& hand_ins,
                               const std::map<std::string, GradebookScore>& scores) {
  return GradebookFiller(path, column_title).fill(hand_ins, scores);
}

}  // namespace algograde
