// Canvas: a flat zip of `name[_LATE]_userid_fileid_file`, and the gradebook's CSV export.

#include <fmt/format.h>

#include <algorithm>

#include "harness/base/sheet/roster_columns.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/platform.hpp"

namespace algograde {
namespace {

struct CanvasName {
  std::string name;
  std::string user;
  bool anonymous = false;
  bool late = false;
  std::int64_t file_id = 0;  ///< grows with each upload
  std::string file;          ///< empty for typed text or a link
};

std::vector<std::string> split_at_underscores(const std::string& item) {
  std::vector<std::string> parts(1);
  for (const char c : item) {
    if (c == '_') {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

std::optional<CanvasName> parse_canvas_name(const std::string& item) {
  const std::vector<std::string> parts = split_at_underscores(item);
  const auto joined = [&](std::size_t begin, std::size_t end) {
    return join({parts.data() + begin, parts.data() + end}, "_");
  };
  const auto is_long_number = [&](std::size_t at) {
    return at + 1 < parts.size() && is_digits(parts[at]) && parts[at].size() > 2;
  };
  const std::size_t first = parts[0] == "LATE" ? 1 : 0;
  for (std::size_t user = first + 1; user + 1 < parts.size(); ++user) {
    const bool anonymous = user == first + 1 && parts[first] == "anon";
    const bool late = user > 1 && lower_case(parts[user - 1]) == "late";
    if (!anonymous && !is_digits(parts[user])) continue;
    if (anonymous && parts[user] == "LATE") continue;  // someone whose name is Anon
    CanvasName parsed{joined(first, late ? user - 1 : user), parts[user], anonymous,
                      late || first == 1};
    const std::string rest = joined(user + 1, parts.size());
    if (rest == "text.html" || rest == "link.html") return parsed;
    if (user + 2 >= parts.size() || !is_digits(parts[user + 1])) continue;
    // In `team_1_101_9001_a.cpp` the short number ends the name.
    if (!anonymous && !late && parts[user].size() <= 2 && is_long_number(user + 1) &&
        is_long_number(user + 2)) {
      continue;
    }
    parsed.file_id = parse_integer(parts[user + 1]).value_or(0);
    parsed.file = joined(user + 2, parts.size());
    return parsed;
  }
  return std::nullopt;
}

/// Without the `-1` or `-<uuid>` that Canvas adds to a name that the student has used before.
std::string name_as_uploaded(const std::string& file) {
  const std::size_t tar = file.rfind(".tar.");
  const std::size_t dot = std::min(tar != std::string::npos ? tar : file.rfind('.'), file.size());
  std::string stem = file.substr(0, dot);
  constexpr std::size_t kUuid = 36;
  const std::size_t dash = stem.rfind('-');
  if (stem.size() > kUuid + 1 && stem[stem.size() - kUuid - 1] == '-' &&
      stem.find_first_not_of("0123456789abcdef-", stem.size() - kUuid) == std::string::npos) {
    stem.resize(stem.size() - kUuid - 1);
  } else if (dash != std::string::npos && is_digits(stem.substr(dash + 1))) {
    stem.resize(dash);
  }
  return stem + file.substr(dot);
}

/// Of the uploads of one file, only that with the highest file id is kept.
void drop_earlier_uploads(Attempt& attempt, const std::vector<std::string>& expected_stems) {
  std::set<std::string> files;
  std::multimap<std::int64_t, std::string, std::greater<>> newest_first;
  for (const auto& [item, file] : attempt.items) {
    files.insert(file);
    newest_first.emplace(parse_canvas_name(item).value_or(CanvasName{}).file_id, item);
  }
  std::map<std::string, std::string> kept;
  for (const auto& [file_id, item] : newest_first) {
    const std::string file = attempt.items.at(item);
    const std::string bare = name_as_uploaded(file);
    const bool is_repeat =
        files.contains(bare) ||
        std::ranges::count(expected_stems, lower_case(fs::path(bare).stem().string())) > 0;
    const auto [newest, is_new] = kept.emplace(is_repeat ? bare : file, item);
    if (is_new) continue;
    attempt.unused_items[item] = "replaced by the later upload " + newest->second;
    attempt.items.erase(item);
  }
}

/// Canvas numbers every file of a resubmission, and `#include "heap.h"` then finds no `heap-1.h`.
void find_former_names(Attempt& attempt, const std::vector<std::string>& expected_stems) {
  std::multiset<std::string> bare;
  for (const auto& [item, file] : attempt.items) bare.insert(name_as_uploaded(file));
  for (const auto& [item, file] : attempt.items) {
    const std::string former = name_as_uploaded(file);
    if (former != file && bare.count(former) == 1 &&
        std::ranges::count(expected_stems, lower_case(fs::path(file).stem().string())) == 0)
      attempt.former_names[file] = former;
  }
}

/// Canvas finds the student by the first two numbers in the name, and shows the feedback under the
/// name of that upload. So it is plain text, and tied to a source if there is one.
std::string feedback_file_of(const Attempt& attempt) {
  if (attempt.items.empty()) return "";
  const auto upload = std::ranges::min_element(attempt.items, {}, [](const auto& item) {
    const std::string extension = lower_case(fs::path(item.second).extension().string());
    return extension != ".cpp" && extension != ".c" && extension != ".py" && extension != ".java";
  });
  const CanvasName parsed = parse_canvas_name(upload->first).value_or(CanvasName{});
  const std::string name = replace_all(name_for_key(parsed.name), "_", "");
  return fmt::format("{}_{}_{}_feedback.txt", is_digits(name) ? "student" : name,
                     name_for_key(parsed.user), parsed.file_id);
}

std::vector<Attempt> canvas_attempts(const Download& /*download*/,
                                     const std::set<std::string>& items,
                                     const IntakeOptions& options) {
  std::map<std::string, Attempt> by_user;
  for (const std::string& item : items) {
    const std::optional<CanvasName> parsed = parse_canvas_name(item);
    if (!parsed || is_test_student_name(parsed->name)) continue;
    Attempt& attempt = by_user[parsed->user];
    attempt.owner = parsed->user;
    attempt.hand_in.key = name_for_key(parsed->name) + "_" + parsed->user;
    attempt.hand_in.members = {parsed->anonymous
                                   ? Person{.ids = {{IdKind::unspecified, parsed->user}}}
                                   : Person{parsed->name, {{IdKind::canvas, parsed->user}}}};
    if (parsed->file.empty()) {
      attempt.unused_items[item] = "typed text or a link, not an uploaded file";
    } else {
      attempt.items[item] = parsed->file;
    }
    attempt.hand_in.marked_late |= parsed->late;
  }
  for (auto& [user, attempt] : by_user) {
    drop_earlier_uploads(attempt, options.expected_stems);
    find_former_names(attempt, options.expected_stems);
    attempt.hand_in.feedback_file = feedback_file_of(attempt);
  }
  return attempts_in(by_user);
}

bool is_canvas_item(const std::string& item) {
  // Canvas makes no folders, but a file named "../a.cpp" looks like one.
  return (!is_folder_item(item) || item.ends_with("_../")) && parse_canvas_name(item);
}

std::vector<GradeColumn> canvas_grade_columns(const Sheet& sheet) {
  const RosterColumns roster(sheet);
  if (!roster.is_canvas()) return {};
  // The row of maximum points is translated, but it is the first with a number and no id.
  const auto points = std::ranges::find_if(sheet.rows, [&](const Row& row) {
    const auto is_number = [](const Cell& cell) { return parse_decimal(cell.text).has_value(); };
    return roster.best_id(row).empty() && (title_key(roster.person(row).name) == "pointspossible" ||
                                           std::ranges::any_of(row.cells, is_number));
  });
  std::vector<GradeColumn> columns;
  for (std::size_t i = 0; i < sheet.header.width(); ++i) {
    const std::string& title = sheet.header.text(i);
    const std::size_t open = title.rfind('(');
    const std::string maximum = points == sheet.rows.end() ? "" : points->text(i);
    const bool has_id = open != std::string::npos && title.ends_with(')') &&
                        is_digits(title.substr(open + 1, title.size() - open - 2));
    if (maximum.starts_with('(')) {  // "(read only)"
      columns.push_back({i, title, "", "Canvas computes it"});
    } else if (has_id || parse_decimal(maximum)) {
      columns.push_back({i, has_id ? std::string(trim(title.substr(0, open))) : title, maximum});
    }
  }
  return columns;
}

std::string canvas_protected_cell(const std::string& cell) {
  const std::string grade = lower_case(cell);
  if (grade == "n/a") return "is not assigned this work";
  return grade == "ex" || grade == "excused" ? "is excused" : "";
}

/// An import takes any other cell for a grade or a note, even an empty one.
bool canvas_identifies_student(const Sheet& sheet, std::size_t column) {
  const Titles titles = {"student",    "lastname",      "firstname",   "id",     "sisuserid",
                         "sisloginid", "integrationid", "rootaccount", "section"};
  return column < 2 || std::ranges::count(titles, title_key(sheet.header.text(column))) > 0;
}

}  // namespace

Platform canvas_platform() {
  return {"Canvas",
          is_canvas_item,
          canvas_attempts,
          canvas_grade_columns,
          canvas_protected_cell,
          "",
          canvas_identifies_student};
}

}  // namespace algograde
