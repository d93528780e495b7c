#include "harness/course/classroom/class_list.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/export_facts.hpp"
#include "harness/course/platforms/gradebook.hpp"
#include "harness/course/platforms/roster_join.hpp"

namespace algograde {

ClassList list_class(const ClassRecord& record, const ClassFiles& files, const OutFolder& out) {
  const std::optional<TimeZone> zone = files.zone(record.due);
  ClassList list{.has_zone = zone.has_value()};
  for (const StudentRecord& student : record.students) {
    const HandIn& hand_in = list.hand_ins.emplace_back(student.hand_in);
    if (record.due && hand_in.time && !hand_in.time->had_zone && !zone) {
      throw InputError(record.platform +
                       "'s hand-in times name no zone, so the due date cannot be applied; give the "
                       "zone, as in --time-zone Europe/Berlin or --utc-offset +01:00");
    }
  }
  if (!files.roster.empty()) list.notes = join_roster(list.hand_ins, read_roster(files.roster));
  for (const std::string& sheet : {files.gradebook, files.roster}) {
    if (!sheet.empty()) add_export_facts(sheet, list.hand_ins, zone);
  }
  if (record.due && std::ranges::none_of(list.hand_ins, [](const HandIn& hand_in) {
        return hand_in.time.has_value();
      })) {
    list.notes.emplace_back(
        "this download has no hand-in times, so the due date applies only to those with "
        "`handed_in` in the exceptions file");
  }
  if (!files.exceptions.empty()) {
    list.exceptions = read_exceptions(files.exceptions, list.hand_ins, zone);
  }
  const double maximum = record.nothing_handed_in.max_score;
  for (const auto& [key, exception] : list.exceptions) {
    if (exception.score.value_or(0) <= maximum) continue;
    throw InputError(fmt::format(
        "{}:{}: the score {} of `{}` is above the maximum, {}", printable(files.exceptions),
        exception.line, to_two_places(*exception.score), excerpt(key), to_two_places(maximum)));
  }
  if (!files.gradebook.empty()) fill_gradebook(files.gradebook, files.column, list.hand_ins, {});
  list.marks = MarksSheet(out.marks_file(), record.nothing_handed_in.by_hand, list.hand_ins);
  std::ranges::copy(list.marks.notes(), std::back_inserter(list.notes));
  return list;
}

}  // namespace algograde
