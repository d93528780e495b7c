#include "harness/course/platforms/exceptions.hpp"

#include <fmt/core.h>

#include <algorithm>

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
  ExceptionsFile(const fs::path& path, std::optional<UtcOffset> utc_offset)
      : sheet(read_sheet(path, kExceptionTitles.all())),
        student(sheet.required_column(kExceptionTitles.student)),
        handed_in_(sheet.column(kExceptionTitles.handed_in)),
        extension_(sheet.column(kExceptionTitles.extension)),
        score_(sheet.column(kExceptionTitles.score)),
        reason_(sheet.column(kExceptionTitles.reason)),
        utc_offset_(utc_offset) {}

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
    const std::optional<Moment> moment = parse_time_cell(text, utc_offset_);
    if (!moment) {
      sheet.fail(row,
                 fmt::format("`{}` is not a clear date and time; write it with the year first, as "
                             "2030-01-31 23:59 +01:00",
                             excerpt(text)));
    }
    if (!moment->had_zone && !utc_offset_) {
      sheet.fail(row, "`" + excerpt(text) + "` has no time zone; add one, such as Z or +01:00");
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
  const std::optional<UtcOffset> utc_offset_;
};

std::string key_of_student(const Sheet& sheet, const Row& row, const std::string& label,
                           const std::vector<HandIn>& hand_ins) {
  if (label.empty()) sheet.fail(row, "this row names no student");
  if (std::ranges::find(hand_ins, label, &HandIn::key) != hand_ins.end()) return label;
  const Match match = match_people({{.ids = {{IdKind::unspecified, label}}}}, hand_ins)[0];
  if (match.hand_in) return hand_ins[*match.hand_in].key;
  if (match.ambiguous) sheet.fail(row, match.note + "; write one of these");
  std::vector<std::string> keys;
  keys.reserve(hand_ins.size());
  for (const HandIn& hand_in : hand_ins) keys.push_back(hand_in.key);
  sheet.fail(row, fmt::format("no student is called `{}` (the nearest is `{}`); one who handed in "
                              "nothing is known only from a roster",
                              excerpt(label), excerpt(nearest(label, keys).value_or(""))));
}

}  // namespace

std::map<std::string, StudentException> read_exceptions(const fs::path& path,
                                                        const std::vector<HandIn>& hand_ins,
                                                        std::optional<UtcOffset> utc_offset) {
  const ExceptionsFile file(path, utc_offset);
  std::map<std::string, StudentException> exceptions;
  for (const Row& row : file.sheet.rows) {
    const std::string key = key_of_student(file.sheet, row, row.text(file.student), hand_ins);
    const auto [first, is_new] = exceptions.emplace(key, file.read(row));
    if (!is_new) {
      file.sheet.fail(row, fmt::format("lines {} and {} are both about `{}`; join them into one",
                                       first->second.line, row.line, excerpt(key)));
    }
  }
  return exceptions;
}

}  // namespace algograde
