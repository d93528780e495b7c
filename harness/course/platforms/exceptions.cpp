#include "harness/course/platforms/exceptions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/base/sheet/sheet.hpp"
#include "harness/base/sheet/time_cells.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/matching.hpp"

namespace algograde {
namespace {

struct ExceptionTitles {
  Titles student = {"student", "id", "student id", "username", "email", "name"};
  Titles handed_in = {"handed_in", "hand-in time", "submitted", "submitted at", "time"};
  Titles extension = {"extension", "extension days", "extension hours", "due", "due date"};
  Titles score = {"score", "score override", "override"};
  Titles reason = {"reason", "comment", "comments", "note", "notes", "remarks"};

  Titles all() const {
    Titles titles;
    for (const Titles& group : {student, handed_in, extension, score, reason}) {
      titles.insert(titles.end(), group.begin(), group.end());
    }
    return titles;
  }
};

const ExceptionTitles kExceptionTitles;

class ExceptionsFile {
 public:
  ExceptionsFile(const fs::path& path, std::optional<TimeZone> zone)
      : sheet(read_sheet(path, kExceptionTitles.all())),
        student(sheet.required_column(kExceptionTitles.student)),
        handed_in_(sheet.column(kExceptionTitles.handed_in)),
        extension_(sheet.column(kExceptionTitles.extension)),
        score_(sheet.column(kExceptionTitles.score)),
        reason_(sheet.column(kExceptionTitles.reason)),
        zone_(std::move(zone)) {}

  StudentException read(const Row& row) const {
    refuse_unread_cells(row);
    StudentException exception{.reason = row.text(reason_), .line = row.line};
    if (!row.text(handed_in_).empty()) exception.handed_in = time(row, row.text(handed_in_));
    if (!row.text(extension_).empty()) read_extension(row, exception);
    if (const std::string& score = row.text(score_); !score.empty()) {
      exception.score = parse_decimal(score);
      if (exception.score.value_or(-1) < 0) {
        sheet.fail(row,
                   "the score `" + excerpt(score) + "` is not a number of points, such as 7.5");
      }
      if (exception.reason.empty()) sheet.fail(row, "a score needs a `reason`");
    }
    return exception;
  }

  const Sheet sheet;
  const std::size_t student;

 private:
  /// A misspelt title must not cost a student the extension.
  void refuse_unread_cells(const Row& row) const {
    for (std::size_t i = 0; i < row.width(); ++i) {
      if (row.text(i).empty() || i == handed_in_ || i == extension_ || i == score_) continue;
      const auto is_title = [&](const std::string& title) {
        return title_key(title) == title_key(sheet.header.text(i));
      };
      if (std::ranges::any_of(kExceptionTitles.student, is_title) ||
          std::ranges::any_of(kExceptionTitles.reason, is_title))
        continue;
      sheet.fail(row, fmt::format("`{}` would be ignored: its column `{}` is not one of student, "
                                  "handed_in, extension, score and reason",
                                  excerpt(row.text(i)), excerpt(sheet.header.text(i))));
    }
  }

  Moment time(const Row& row, const std::string& text) const {
    const std::optional<Moment> moment = parse_time_cell(text, zone_);
    if (!moment) {
      sheet.fail(row,
                 fmt::format("`{}` is not a clear date and time; write it with the year first, as "
                             "2030-01-31 23:59 +01:00",
                             excerpt(text)));
    }
    if (!moment->had_zone && !zone_) {
      sheet.fail(row, "`" + excerpt(text) +
                          "` has no time zone; add one, such as +01:00 or Europe/Berlin");
    }
    return *moment;
  }

  void read_extension(const Row& row, StudentException& exception) const {
    const std::string& text = row.text(extension_);
    if (text.find_first_of("-/:") != std::string::npos) {
      exception.due = time(row, text);
      return;
    }
    const std::string title = title_key(sheet.header.text(extension_));
    const std::string unit = title.ends_with("days") ? "d" : title.ends_with("hours") ? "h" : "";
    exception.extension = parse_length_cell(parse_decimal(text) ? text + unit : text);
    if (!exception.extension) {
      sheet.fail(row,
                 fmt::format("the extension `{}` is neither a length with a unit (2 days, 36h) "
                             "nor a new due time (2030-01-31 23:59 +01:00)",
                             excerpt(text)));
    }
  }

  const std::optional<std::size_t> handed_in_;
  const std::optional<std::size_t> extension_;
  const std::optional<std::size_t> score_;
  const std::optional<std::size_t> reason_;
  const std::optional<TimeZone> zone_;
};

[[noreturn]] void refuse_unknown_student(const Sheet& sheet, const Row& row,
                                         const std::string& label,
                                         const std::vector<HandIn>& hand_ins) {
  std::vector<std::string> keys;
  keys.reserve(hand_ins.size());
  for (const HandIn& hand_in : hand_ins) keys.push_back(hand_in.key);
  sheet.fail(row, fmt::format("no student is called `{}` (the nearest is `{}`); one who handed in "
                              "nothing is known only from a roster",
                              excerpt(label), excerpt(nearest(label, keys).value_or(""))));
}

HandIn taken_from_team(HandIn& team, std::size_t member) {
  const Person person = team.members[member];
  team.members.erase(team.members.begin() + static_cast<std::ptrdiff_t>(member));
  const std::string id = person.ids.empty() ? person.name : person.ids.begin()->second;
  HandIn own = team;
  own.key = safe_key(team.key + "_" + id);
  own.name = person.name.empty() ? id : person.name;
  own.members = {person};
  own.is_team = false;
  own.team_key = team.key;
  own.feedback_file.clear();
  own.warnings.clear();
  return own;
}

}  // namespace

std::map<std::string, StudentException> read_exceptions(const fs::path& path,
                                                        std::vector<HandIn>& hand_ins,
                                                        const std::optional<TimeZone>& zone) {
  const ExceptionsFile file(path, zone);
  std::map<std::string, StudentException> exceptions;
  std::set<std::string> teams;
  for (const HandIn& one : hand_ins) {
    if (one.members.size() > (one.is_team ? 2U : 1U)) teams.insert(one.key);
  }
  for (const Row& row : file.sheet.rows) {
    const auto add = [&](const std::string& key, const StudentException& exception) {
      const auto [first, is_new] = exceptions.emplace(key, exception);
      if (is_new) return;
      file.sheet.fail(row, fmt::format("lines {} and {} are both about `{}`; join them into one",
                                       first->second.line, row.line, excerpt(key)));
    };
    const Match match = find_student(file.sheet, row, row.text(file.student), hand_ins);
    if (!match.hand_in) refuse_unknown_student(file.sheet, row, row.text(file.student), hand_ins);
    HandIn& hand_in = hand_ins[*match.hand_in];
    const StudentException exception = file.read(row);
    if (!exception.score || !match.member || !teams.contains(hand_in.key)) {
      add(hand_in.key, exception);
      continue;
    }
    if (exception.handed_in || exception.due || exception.extension)
      add(hand_in.key, {exception.handed_in, exception.extension, exception.due, {}, "", row.line});
    hand_ins.push_back(taken_from_team(hand_in, *match.member));
    add(hand_ins.back().key, exception);
  }
  std::ranges::stable_sort(hand_ins, {}, &HandIn::key);
  return exceptions;
}

}  // namespace algograde
