#include "harness/base/sheet/moodle_worksheet.hpp"

#include <algorithm>

#include "harness/base/sheet/written_time.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr std::string_view kStatusWords =
    "status estat estado egoera statut stato būsena durum stav stan tila Κατάσταση Статус الحالة "
    "حالت "
    "ステータス 상태 状态 狀態";
constexpr std::string_view kGroupWords =
    "group team grup gruppe grupo groupe gruppo groep grupp grupa grupė taldea skupina csoport "
    "ryhmä "
    "Ομάδα Группа Группы Група المجموعة گروپ グループ 그룹 小组 群組";
constexpr std::string_view kNoWords =
    "no nein non nee não nu nej nei ne nie nem ei ez hayır Όχι Нет Ні لا نہیں לא いいえ 아니오 否";

bool is_one_of(std::string_view words, const std::string& text) {
  return std::ranges::count(split_words(words), lower_case(text)) > 0;
}

template <typename Test>
bool holds_in_each_row(const Sheet& sheet, std::size_t column, Test test) {
  return std::ranges::all_of(sheet.rows, [&](const Row& row) { return test(row.text(column)); });
}

/// The columns after `start` whose cells are all times or "-".
std::vector<std::size_t> time_columns(const Sheet& sheet, std::size_t start) {
  std::vector<std::size_t> columns;
  for (std::size_t i = start + 1; i < sheet.header.width(); ++i) {
    const auto fits = [](const std::string& text) { return text == "-" || has_written_time(text); };
    if (holds_in_each_row(sheet, i, fits)) columns.push_back(i);
  }
  return columns;
}

/// The grade comes just before the maximum, which is the same in each row. Of two columns that
/// could be the maximum, the first holds equal grades.
MoodleWorksheet::Column maximum_column(const Sheet& sheet) {
  for (std::size_t i = sheet.header.width() - 1; i >= 2; --i) {
    const std::string& maximum = sheet.rows.front().text(i);
    const auto is_grade = [](const std::string& text) {
      return text.empty() || parse_decimal(text);
    };
    if (parse_decimal(maximum) && holds_in_each_row(sheet, i - 1, is_grade) &&
        holds_in_each_row(sheet, i, [&](const std::string& text) { return text == maximum; }) &&
        !time_columns(sheet, i).empty())
      return i;
  }
  return std::nullopt;
}

/// Between the name and the grade. A column that is taken for the group by its place alone does no
/// harm, since only a hand-in of that very name is joined to it.
void find_status_and_group(const Sheet& sheet, MoodleWorksheet& found) {
  const std::size_t end = found.grade.value_or(0);
  for (std::size_t i = 1; i < end; ++i) {
    if (is_one_of(kStatusWords, sheet.header.text(i))) found.status = i;
    if (is_one_of(kGroupWords, sheet.header.text(i))) found.group = i;
  }
  if (!found.status && end >= 3) found.status = found.group.value_or(end) - 1;
  if (!found.group && found.status)
    found.group = *found.status + 1 < end ? *found.status + 1 : *found.status;
  if (!found.name && found.status != 1U && end > 1) found.name = 1;
}

std::string_view first_part_of(std::string_view status) {
  return trim(status.substr(0, status.find(" - ")));
}

}  // namespace

std::string participant_number(std::string_view text) {
  const std::size_t last_other = text.find_last_not_of("0123456789");
  if (last_other == std::string::npos ||
      std::ranges::any_of(text.substr(0, last_other), is_digit)) {
    return "";
  }
  return std::string(text.substr(last_other + 1));
}

std::optional<MoodleWorksheet> MoodleWorksheet::of(const Sheet& sheet) {
  if (sheet.rows.empty() || sheet.header.width() == 0) return std::nullopt;
  const Column identifier = sheet.column({"identifier"});
  const bool is_english = identifier && std::ranges::any_of(sheet.rows, [&](const Row& row) {
                            return lower_case(row.text(identifier)).starts_with("participant");
                          });
  const auto is_participant = [](const std::string& text) {
    const std::size_t digits = participant_number(text).size();
    return digits > 0 && text.size() >= digits + 6;
  };
  if (!is_english &&
      (!holds_in_each_row(sheet, 0, is_participant) || time_columns(sheet, 0).empty()))
    return std::nullopt;

  MoodleWorksheet found{.identifier = is_english ? *identifier : 0};
  if (is_english) {
    found.name = sheet.column({"full name"});
    found.grade = sheet.column({"grade"});
    found.maximum = sheet.column({"maximum grade"});
    found.handed_in = sheet.column({"last modified (submission)"});
    found.comments = sheet.column({"feedback comments"});
  }
  const bool has_titles = found.grade.has_value();
  if (!has_titles && (found.maximum = maximum_column(sheet))) found.grade = *found.maximum - 1;
  const std::vector<std::size_t> times = time_columns(sheet, found.grade.value_or(0));
  // A course's own list may have ids such as "student12" and one column of times.
  if (!is_english && !found.grade && times.size() < 2) return std::nullopt;
  if (!has_titles && !times.empty()) {
    if (times.size() >= 2) found.handed_in = times[0];
    const std::size_t graded_at = times[times.size() >= 2 ? 1 : 0];
    if (graded_at + 1 < sheet.header.width()) found.comments = graded_at + 1;
  }
  find_status_and_group(sheet, found);
  if (!found.grade) found.name = 1;
  return found;
}

// In every language, only a draft's status has brackets, and only an extension's has a date.

bool MoodleWorksheet::is_draft(const Row& row) const {
  const std::string_view first = first_part_of(row.text(status));
  return first.ends_with(')') || first.ends_with("）");
}

bool MoodleWorksheet::has_extension(const Row& row) const {
  return has_written_time(row.text(status));
}

bool MoodleWorksheet::is_locked(const Row& row) const {
  const std::size_t before = maximum.value_or(grade.value_or(0));
  const auto says_no = [&](std::size_t column) {
    return column != comments && is_one_of(kNoWords, row.text(column));
  };
  return says_no(before + 1) || says_no(before + 2);
}

}  // namespace algograde
