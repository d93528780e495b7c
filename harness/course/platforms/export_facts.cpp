#include "harness/course/platforms/export_facts.hpp"

#include <algorithm>

#include "harness/base/sheet/roster_columns.hpp"
#include "harness/base/sheet/time_cells.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/matching.hpp"
#include "harness/course/platforms/roster_join.hpp"

namespace algograde {
namespace {

void warn_once(HandIn& hand_in, const std::string& warning) {
  if (std::ranges::count(hand_in.warnings, warning) == 0) hand_in.warnings.push_back(warning);
}

void add_worksheet_facts(const MoodleWorksheet& worksheet, const Row& row, HandIn& hand_in,
                         const std::optional<TimeZone>& zone) {
  if (worksheet.is_draft(row))
    warn_once(hand_in,
              "is only a draft in Moodle, and was not submitted; it is graded all the same");
  if (worksheet.has_extension(row)) {
    warn_once(hand_in,
              "has an extension in Moodle, which counts here only if it is in the "
              "exceptions file: " +
                  excerpt(row.text(worksheet.status), 200));
  }
  const std::string& written = row.text(worksheet.handed_in);
  if (hand_in.time) return;
  if (const auto time = parse_time_cell(written, zone)) {
    hand_in.time = time;
  } else if (written.size() > 1) {
    warn_once(hand_in, "its time `" + excerpt(written, 100) +
                           "` cannot be read; if it is late, "
                           "give `handed_in` in the exceptions file");
  }
}

/// Moodle's upload reads a team's number as the group's in newer versions, and as a participant's
/// in older ones. So a team gets no file if that could reach someone else.
void withhold_misleading_feedback(const std::vector<Person>& listed,
                                  std::vector<HandIn>& hand_ins) {
  constexpr IdKind kKind = IdKind::moodle_participant;
  for (HandIn& team : hand_ins) {
    if (!team.is_team || !team.members[0].ids.contains(kKind)) continue;
    const auto has_number = [&](const Person& person) {
      return person.ids.contains(kKind) && person.ids.at(kKind) == team.members[0].ids.at(kKind);
    };
    if (std::ranges::none_of(listed, has_number) ||
        std::any_of(team.members.begin() + 1, team.members.end(), has_number))
      continue;
    team.feedback_file.clear();
    warn_once(team,
              "is not in feedback.zip, since its group's number is also another student's; "
              "hand its page back yourself");
  }
}

}  // namespace

void add_export_facts(const fs::path& path, std::vector<HandIn>& hand_ins,
                      const std::optional<TimeZone>& zone) {
  const Sheet sheet = read_sheet(path, RosterColumns::known_titles());
  const RosterColumns columns(sheet);
  const auto [rows, listed] = columns.students_of(sheet);
  const std::vector<Match> matches = match_people(listed, hand_ins);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!matches[i].hand_in) continue;
    HandIn& hand_in = hand_ins[*matches[i].hand_in];
    if (hand_in.status == HandIn::Status::missing) continue;
    if (!matches[i].member) add_team_member(hand_in, listed[i]);
    // Canvas's file names have only the letters of a name.
    if (hand_in.members.size() == 1 && columns.is_canvas() && !contains(hand_in.name, " ") &&
        !listed[i].name.empty())
      hand_in.name = listed[i].name;
    if (columns.worksheet()) add_worksheet_facts(*columns.worksheet(), *rows[i], hand_in, zone);
  }
  if (columns.worksheet()) withhold_misleading_feedback(listed, hand_ins);
}

}  // namespace algograde
