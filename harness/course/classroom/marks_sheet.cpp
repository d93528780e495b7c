#include "harness/course/classroom/marks_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/sheet/csv_writer.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/matching.hpp"

namespace algograde {
namespace {

std::string comment_title(const HandMark& item) { return item.name + " comment"; }

/// The points in a title are only a reminder, and may be out of date.
std::optional<std::size_t> column_of_points(const Sheet& sheet, const HandMark& item) {
  for (std::size_t i = 0; i < sheet.header.width(); ++i) {
    const std::string& title = sheet.header.text(i);
    if (title_key(title.substr(0, title.rfind(" (of "))) == title_key(item.name)) return i;
  }
  return std::nullopt;
}

/// "7", "7,5" or "7/10".
std::optional<double> points_in(const Sheet& sheet, const Row& row, const HandMark& item) {
  const std::string& text = row.text(column_of_points(sheet, item));
  if (text.empty()) return std::nullopt;
  const std::size_t slash = text.find('/');
  const std::optional<double> points = parse_decimal(text.substr(0, slash));
  if (!points || *points < 0 || *points > item.max_score ||
      (slash != std::string::npos && parse_decimal(text.substr(slash + 1)) != item.max_score)) {
    sheet.fail(row, fmt::format("`{}` for `{}` is not a number of points from 0 to {}",
                                excerpt(text), item.name, to_decimal(item.max_score)));
  }
  return points;
}

bool is_filled(const std::vector<HandMark>& marks) {
  return std::ranges::any_of(
      marks, [](const HandMark& mark) { return mark.score || !mark.comment.empty(); });
}

}  // namespace

MarksSheet::MarksSheet(const fs::path& file, std::vector<HandMark> items,
                       const std::vector<HandIn>& hand_ins)
    : items_(std::move(items)) {
  if (items_.empty()) return;
  for (HandMark& item : items_) item.score.reset();
  const Titles titles = {"student", "name"};
  const Sheet sheet = fs::exists(file) ? read_sheet(file, titles)
                                       : parse_sheet("student,name\n", file.string(), titles);
  read_rows(sheet, hand_ins);
  complete(sheet, hand_ins);
}

void MarksSheet::read_rows(const Sheet& sheet, const std::vector<HandIn>& hand_ins) {
  const std::size_t student = sheet.required_column({"student"});
  for (const Row& row : sheet.rows) {
    const Match match = find_student(sheet, row, without_guards(row.text(student)), hand_ins);
    if (!match.hand_in) {
      notes_.push_back(fmt::format("{}:{}: no student of this class is called `{}`", sheet.file,
                                   row.line, excerpt(row.text(student))));
      continue;
    }
    std::vector<HandMark> marks = items_;
    for (HandMark& mark : marks) {
      mark.score = points_in(sheet, row, mark);
      mark.comment = printable(without_guards(row.text(sheet.column({comment_title(mark)}))));
    }
    // Students who had an empty row each may since have handed in as a team.
    const std::string& key = hand_ins[*match.hand_in].key_of_work();
    std::vector<HandMark>& own = marks_[key];
    if (is_filled(own) && is_filled(marks))
      sheet.fail(row, "an earlier row is also about `" + excerpt(key) + "`");
    if (!is_filled(own)) own = std::move(marks);
  }
}

void MarksSheet::complete(const Sheet& sheet, const std::vector<HandIn>& hand_ins) {
  const auto cells_of = [](const Row& row, std::size_t width) {
    std::vector<std::string> cells(width);
    for (std::size_t i = 0; i < width; ++i) cells[i] = row.text(i);
    return cells;
  };
  std::vector<std::string> titles = cells_of(sheet.header, sheet.header.cells.size());
  for (const HandMark& item : items_) {
    if (!column_of_points(sheet, item))
      titles.push_back(fmt::format("{} (of {})", item.name, to_decimal(item.max_score)));
    if (!sheet.column({comment_title(item)})) titles.push_back(comment_title(item));
  }
  bool has_grown = titles.size() > sheet.header.cells.size();
  std::string text = "\uFEFF" + csv_line(titles);  // without the mark, Excel garbles accents
  for (const Row& row : sheet.rows) text += csv_line(cells_of(row, titles.size()));
  for (const HandIn& hand_in : hand_ins) {
    if (!hand_in.team_key.empty() || marks_.contains(hand_in.key)) continue;
    std::vector<std::string> cells(titles.size());
    cells[sheet.required_column({"student"})] = hand_in.key;
    if (const auto name = sheet.column({"name"})) cells[*name] = hand_in.name;
    text += csv_line(cells);
    has_grown = true;
  }
  if (has_grown) completed_ = std::move(text);
}

std::vector<HandMark> MarksSheet::marks_of(const std::string& key) const {
  return marks_.contains(key) ? marks_.at(key) : items_;
}

}  // namespace algograde
