// Blackboard: a flat zip of `Title_user_attempt_2030-01-02-03-04-05_file` with a `.txt` receipt
// for each attempt, and the Grade Center's download.

#include <algorithm>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/platform.hpp"
#include "harness/course/platforms/unpacker.hpp"

namespace algograde {
namespace {

struct BlackboardName {
  std::string owner;  ///< the title and the username; both may hold `_`
  std::string time;   ///< as `parse_moment` reads it
  std::string file;   ///< empty for the receipt

  std::string attempt() const { return owner + "/" + time; }
};

std::optional<BlackboardName> parse_blackboard_name(const std::string& item) {
  constexpr std::string_view kMark = "_attempt_";
  constexpr std::size_t kTimeSize = 19;
  for (std::size_t at = item.find(kMark); at != std::string::npos; at = item.find(kMark, at + 1)) {
    const std::size_t rest_at = at + kMark.size() + kTimeSize;
    if (rest_at + 1 >= item.size()) break;
    std::string time = item.substr(at + kMark.size(), kTimeSize);
    time[10] = ' ';
    time[13] = time[16] = ':';
    const std::string rest = item.substr(rest_at);
    if (parse_moment(time) && (rest == ".txt" || rest.starts_with('_'))) {
      return BlackboardName{item.substr(0, at), time, rest == ".txt" ? "" : rest.substr(1)};
    }
  }
  return std::nullopt;
}

bool is_blackboard_item(const std::string& item) { return parse_blackboard_name(item).has_value(); }

/// The student's comments are in the receipt too, so only its indented last lines are believed.
/// Returns the files that they list, from the name in the download to the student's own.
std::map<std::string, std::string> read_receipt(const std::string& text, Attempt& attempt) {
  const std::vector<std::string_view> lines = split_lines(text);
  const std::string_view first = lines.empty() ? "" : trim(lines[0]);  // "Name: Sam Doe (sdoe)"
  const std::size_t colon = first.find(':');
  const std::size_t open = first.rfind('(');
  if (colon < open && open != std::string::npos && first.ends_with(')')) {
    const std::string user(first.substr(open + 1, first.size() - open - 2));
    if (!user.empty() && attempt.owner.ends_with("_" + user)) {
      const std::string name(trim(first.substr(colon + 1, open - colon - 1)));
      attempt.hand_in.members = {{name, {{IdKind::login, user}}}};
    }
  }
  // "Original filename: a.cpp", then "Filename: <item>", with labels in any language.
  const auto value = [&](std::size_t line) {
    const std::size_t label_end = lines[line].find(':');
    return std::string(label_end == std::string::npos ? ""
                                                      : trim(lines[line].substr(label_end + 1)));
  };
  std::map<std::string, std::string> files;
  for (std::size_t end = lines.size(); end > 2; --end) {
    if (trim(lines[end - 1]).empty()) continue;
    if (!is_space(lines[end - 1][0]) || value(end - 1).empty() || value(end - 2).empty()) break;
    files[value(end - 1)] = value(end - 2);
    --end;
  }
  return files;
}

/// A file's name need not show whose it is. `owners` has the attempts that took such files so far.
void take_listed_files(const std::map<std::string, std::string>& files, Attempt& attempt,
                       const std::set<std::string>& items,
                       std::map<std::string, Attempt*>& owners) {
  const bool has_own = !attempt.items.empty();
  for (const auto& [item, name] : files) {
    const bool is_own = attempt.items.contains(item);
    if (!is_own && (!items.contains(item) || is_blackboard_item(item))) {
      if (!has_own)
        attempt.hand_in.left_out.push_back(
            {item, "is on the receipt, but not in the download", true});
    } else if (is_own || owners.emplace(item, &attempt).second) {
      attempt.items[item] = name;
    } else {
      for (Attempt* one : {owners.at(item), &attempt})
        refuse(one->hand_in, excerpt(item, 200) + ": is on two receipts");
    }
  }
}

/// The assignment's title with its final `_`: by a receipt, or else what all names start with.
std::string blackboard_title(const std::map<std::string, Attempt>& attempts) {
  std::string common = attempts.begin()->second.owner;
  for (const auto& [id, attempt] : attempts) {
    for (const Person& known : attempt.hand_in.members) {
      return attempt.owner.substr(0, attempt.owner.size() - known.ids.at(IdKind::login).size());
    }
    common.erase(std::ranges::mismatch(common, attempt.owner).in1, common.end());
  }
  return common.substr(0, common.rfind('_') + 1);
}

std::vector<Attempt> blackboard_attempts(const Download& download,
                                         const std::set<std::string>& items,
                                         const IntakeOptions& options) {
  std::map<std::string, Attempt> attempts;
  std::set<std::string> receipts;
  for (const std::string& item : items) {
    const std::optional<BlackboardName> parsed = parse_blackboard_name(item);
    if (!parsed) continue;
    Attempt& attempt = attempts[parsed->attempt()];
    attempt.owner = parsed->owner;
    attempt.hand_in.time = parse_moment(parsed->time, options.time_zone);
    if (parsed->file.empty()) {
      attempt.unused_items[item] = "Blackboard's receipt";
      receipts.insert(item);
    } else {
      attempt.items[item] = parsed->file;
    }
  }
  const TemporaryFolder scratch = scratch_in(options.work_folder);
  const fs::path copy = scratch.path() / "receipt";
  std::map<std::string, Attempt*> owners;
  download.visit(receipts, [&](const Entry& receipt) {
    Attempt& attempt =
        attempts.at(parse_blackboard_name(receipt.path).value_or(BlackboardName{}).attempt());
    try {
      if (receipt.save(copy, kMegabyte))
        take_listed_files(read_receipt(read_text_file(copy, kMegabyte), attempt), attempt, items,
                          owners);
    } catch (const InputError& error) {
      attempt.unused_items[receipt.path] = std::string("an unreadable receipt: ") + error.what();
    }
  });
  const std::string title = blackboard_title(attempts);
  for (auto& [id, attempt] : attempts) {
    std::vector<Person>& members = attempt.hand_in.members;
    if (members.empty()) {
      const std::size_t user_at = attempt.owner.starts_with(title) ? title.size() : 0;
      members = {{"", {{IdKind::login, attempt.owner.substr(user_at)}}}};
    }
    attempt.hand_in.key = members[0].ids.at(IdKind::login);
  }
  return attempts_in(attempts);
}

/// Why a column with these details, as in "[Total Pts: 5 Score", takes no points. A site can make
/// displays of its own, so only the known words for points will do.
std::string why_unfit(const std::string& details, std::size_t number) {
  constexpr std::string_view kScoreWords =
      "score puntuación puntuació puntaje pontuação note punktzahl punkte punteggio poäng poeng "
      "point "
      "pisteet wynik skóre puan Балл Баллы الدرجة 分数 分數 スコア 得点 점수";
  const std::size_t colon = details.find(':');
  if (colon < number && !trim(details.substr(colon + 1, number - colon - 1)).empty())
    return "Blackboard computes it";  // "up to 5"
  const std::string display(
      trim(details.substr(std::min(details.find(' ', number), details.size()))));
  if (display.empty() || std::ranges::count(split_words(kScoreWords), lower_case(display)) > 0)
    return "";
  return "its primary display is `" + excerpt(display) +
         "`, not Score (if that means points, write Score in its place)";
}

/// From titles such as "HW 1 [Total Pts: 5 Score] |888".
std::vector<GradeColumn> blackboard_grade_columns(const Sheet& sheet) {
  std::vector<GradeColumn> columns;
  for (std::size_t i = 0; i < sheet.header.width(); ++i) {
    const std::string& title = sheet.header.text(i);
    const std::size_t bar = title.rfind('|');
    if (bar == std::string::npos || !is_digits(trim(title.substr(bar + 1)))) continue;
    const std::size_t open = title.rfind('[', bar);
    GradeColumn column{i, std::string(trim(title.substr(0, std::min(open, bar))))};
    const std::string details = open < bar ? title.substr(open, title.find(']', open) - open) : "";
    const std::size_t number = details.find_first_of("0123456789");
    if (number != std::string::npos) {
      column.maximum = details.substr(number, details.find(' ', number) - number);
    }
    if (number != std::string::npos) column.unfit = why_unfit(details, number);
    if (column.name == "Total" || column.name == "Weighted Total" || column.name == "Overall Grade")
      column.unfit = "Blackboard computes it";
    columns.push_back(column);
  }
  return columns;
}

std::string blackboard_protected_cell(const std::string& cell) {
  const std::string grade = lower_case(cell);
  for (const char* word :
       {"exempt", "exent", "isent", "esent", "befreit", "dispens", "vrijgesteld"}) {
    if (grade.starts_with(word)) return "is exempt";
  }
  return "";
}

/// The names, the username and the student id. Grades and feedback come later in a row.
bool blackboard_identifies_student(const Sheet& sheet, std::size_t column) {
  const Titles titles = {"lastname", "firstname", "username", "studentid"};
  const std::string& title = sheet.header.text(column);
  return (column < 4 && !contains(title, "|") && !contains(lower_case(title), "feedback")) ||
         std::ranges::count(titles, title_key(title)) > 0;
}

}  // namespace

Platform blackboard_platform() {
  return {"Blackboard",
          is_blackboard_item,
          blackboard_attempts,
          blackboard_grade_columns,
          blackboard_protected_cell,
          "",
          blackboard_identifies_student};
}

}  // namespace algograde
