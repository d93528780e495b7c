// Moodle: `Name_77_assignsubmission_file`, as a folder or as the start of a file's name, and the
// offline grading worksheet.

#include <algorithm>

#include "harness/base/sheet/moodle_worksheet.hpp"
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
    // The upload takes the part after the first `_` for the number.
    if (numbered)
      attempt.hand_in.feedback_file = replace_all(name_for_key(person.name), "_", " ") + "_" +
                                      number + "_assignsubmission_file_feedback.html";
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
  const auto worksheet = MoodleWorksheet::of(sheet);
  if (!worksheet) return {};
  constexpr const char* kOnScale = "the assignment is graded on a scale, not in points";
  if (!worksheet->grade) {
    sheet.fail(
        sheet.header,
        "this is a Moodle worksheet, but no column of grades stands before a maximum; it may "
        "be graded on a scale, not in points");
  }
  const auto stating = std::ranges::find_if(
      sheet.rows, [&](const Row& row) { return !row.text(worksheet->maximum).empty(); });
  return {{*worksheet->grade, sheet.header.text(worksheet->grade),
           stating == sheet.rows.end() ? "" : stating->text(worksheet->maximum),
           sheet.column({"scale"}) ? kOnScale : ""}};
}

}  // namespace

Platform moodle_platform() {
  return {"Moodle", is_moodle_item, moodle_attempts, moodle_grade_columns};
}

}  // namespace algograde
