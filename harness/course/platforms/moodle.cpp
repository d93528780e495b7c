// Moodle: `Name_77_assignsubmission_file`, as a folder or as the start of a file's name, and the
// offline grading worksheet.

#include <algorithm>

#include "harness/base/sheet/roster_columns.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/platform.hpp"

namespace algograde {
namespace {

constexpr std::string_view kMoodleMark = "_assignsubmission_";

bool is_moodle_item(const std::string& item) { return contains(item, kMoodleMark); }

std::vector<Attempt> moodle_attempts(const Download& /*download*/,
                                     const std::set<std::string>& items,
                                     const IntakeOptions& /*options*/) {
  std::map<std::string, Attempt> by_owner;
  for (const std::string& item : items) {
    const std::size_t mark = item.find(kMoodleMark);
    if (mark == std::string::npos) continue;
    const std::string owner = item.substr(0, mark);
    const std::size_t underscore = owner.rfind('_');
    const bool numbered =
        underscore != std::string::npos && is_digits(owner.substr(underscore + 1));
    const std::string number =
        numbered ? owner.substr(underscore + 1) : "";  // not the default team
    Person person{numbered ? owner.substr(0, underscore) : owner};
    person.add_id(IdKind::moodle_participant, number);

    Attempt& attempt = by_owner[owner];
    attempt.owner = owner;
    attempt.hand_in.key = name_for_key(person.name) + (numbered ? "_" + number : "");
    attempt.hand_in.members = {person};
    // "file/", "file_/", "file_a.cpp" or "onlinetext/".
    const std::string rest = item.substr(mark + kMoodleMark.size());
    const std::size_t plugin_end = std::min(rest.find_first_of("_/"), rest.size());
    if (rest.substr(0, plugin_end) == "file" && plugin_end < rest.size()) {
      attempt.items[item] = rest.substr(plugin_end + 1);
    } else {
      attempt.unused_items[item] = "typed text or a comment, not an uploaded file";
    }
  }
  return attempts_in(by_owner);
}

std::vector<GradeColumn> moodle_grade_columns(const Sheet& sheet) {
  if (!RosterColumns(sheet).is_moodle_worksheet() || sheet.rows.empty()) return {};

  if (const auto grade = sheet.column({"grade"})) {
    const std::optional<std::size_t> maximum = sheet.column({"maximum grade"});
    const auto stating = std::ranges::find_if(
        sheet.rows, [&](const Row& row) { return !row.text(maximum).empty(); });
    return {{*grade, sheet.header.text(grade),
             stating == sheet.rows.end() ? "" : stating->text(maximum),
             sheet.column({"scale"}) ? "the assignment is graded on a scale, not in points" : ""}};
  }
  // In every language the grade comes just before the maximum, which is the same in each row.
  std::vector<GradeColumn> columns;
  for (std::size_t i = 2; i + 1 < sheet.header.width(); ++i) {
    const std::string& maximum = sheet.rows.front().text(i + 1);
    const auto fits = [&](const Row& row) {
      return row.text(i + 1) == maximum && (row.text(i).empty() || parse_decimal(row.text(i)));
    };
    if (parse_decimal(maximum) && std::ranges::all_of(sheet.rows, fits)) {
      columns.push_back({i, sheet.header.text(i), maximum});
    }
  }
  return columns;
}

std::string moodle_protected_cell(const Sheet& sheet, const Row& row, std::size_t /*column*/) {
  const bool locked = lower_case(row.text(sheet.column({"grade can be changed"}))) == "no";
  return locked ? "has a grade that is locked in Moodle" : "";
}

}  // namespace

Platform moodle_platform() {
  return {"Moodle", is_moodle_item, moodle_attempts, moodle_grade_columns, moodle_protected_cell};
}

}  // namespace algograde
