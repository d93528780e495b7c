#include "harness/base/sheet/roster_columns.hpp"

#include <algorithm>
#include <array>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

struct RosterTitles {
  Titles id = {"id", "identifier", "user id"};
  Titles student = {"student", "students"};
  Titles number = {"student id", "sid",       "sis user id",         "student number",
                   "student no", "id number", "matriculation number"};
  Titles login = {"username", "sis login id", "login", "login id", "netid", "github username"};
  Titles email = {"email", "email address"};
  Titles full_name = {"name", "full name", "student name"};
  Titles first_name = {"first name", "given name", "forename", "first"};
  Titles last_name = {"last name", "surname", "family name", "last"};
  Titles role = {"role", "roles"};
  Titles group = {"group", "group name", "team"};
};

/// The 77 of "Participant 77" in any language; empty for other text.
std::string participant_number(std::string_view text) {
  const std::size_t last_other = text.find_last_not_of("0123456789");
  if (last_other == std::string::npos ||
      std::ranges::any_of(text.substr(0, last_other), is_digit)) {
    return "";
  }
  return std::string(text.substr(last_other + 1));
}

/// Data tools write a column of whole numbers that has gaps as "101.0".
std::string id_in_cell(IdKind kind, const std::string& text) {
  if (kind == IdKind::moodle_participant) return participant_number(text);
  const bool has_point =
      text.ends_with(".0") && text.find_first_not_of("0123456789") == text.size() - 2;
  return has_point ? text.substr(0, text.size() - 2) : text;
}

/// A worksheet's titles follow the user's language, so a translated one is known by its shape: a
/// first column of one long word and a number, and two titles that differ only in brackets, as
/// "Last modified (submission)" and "Last modified (grade)" do.
bool has_worksheet_shape(const Sheet& sheet) {
  const auto starts_with_participant = [](const Row& row) {
    const std::size_t digits = participant_number(row.text(0)).size();
    return digits > 0 && row.text(0).size() >= digits + 6;
  };
  const auto differ_in_brackets = [](const Cell& a, const Cell& b) {
    const std::size_t bracket = a.text.find('(');
    return bracket != std::string::npos && b.text.starts_with(a.text.substr(0, bracket + 1));
  };
  const std::vector<Cell>& titles = sheet.header.cells;
  bool has_pair = false;
  for (std::size_t i = 0; i < titles.size(); ++i) {
    for (std::size_t j = i + 1; j < std::min(i + 4, titles.size()); ++j) {
      has_pair |= differ_in_brackets(titles[i], titles[j]);
    }
  }
  return has_pair && std::ranges::all_of(sheet.rows, starts_with_participant);
}

}  // namespace

Titles RosterColumns::known_titles() {
  const RosterTitles t;
  Titles all;
  for (const Titles& group : {t.id, t.student, t.number, t.login, t.email, t.full_name,
                              t.first_name, t.last_name, t.role}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  return all;
}

RosterColumns::RosterColumns(const Sheet& sheet) {
  const RosterTitles titles;
  full_name_ = sheet.column(titles.full_name);
  first_name_ = sheet.column(titles.first_name);
  last_name_ = sheet.column(titles.last_name);
  role_ = sheet.column(titles.role);
  group_ = sheet.column(titles.group);
  const Column student = sheet.column(titles.student);
  const Column identifier = sheet.column({"identifier"});
  Column id = sheet.column(titles.id);

  // `Section` alone could be anyone's column, so then the order must be Canvas's too.
  is_canvas_ = id && (sheet.column({"sis login id", "sis user id"}) ||
                      (sheet.column({"section"}) && student == 0U && id == 1U));
  is_moodle_worksheet_ = identifier && std::ranges::any_of(sheet.rows, [&](const Row& row) {
                           return lower_case(row.text(identifier)).starts_with("participant");
                         });
  if (!is_moodle_worksheet_ && !is_canvas_ && has_worksheet_shape(sheet)) {
    is_moodle_worksheet_ = true;
    id = 0;
    if (!full_name_) full_name_ = 1;
  }

  const auto add = [&](IdKind kind, Column column) {
    if (column) ids_.emplace_back(kind, *column);
  };
  add(is_canvas_             ? IdKind::canvas
      : is_moodle_worksheet_ ? IdKind::moodle_participant
                             : IdKind::unspecified,
      id);
  // `student` holds the id, unless another column plainly does.
  const Column number = sheet.column(titles.number);
  const bool student_is_name = student && !full_name_ && (id || number);
  if (student_is_name) full_name_ = student;
  if (!student_is_name && !id) add(IdKind::unspecified, student);
  // Blackboard always fills in the username, and the student id only at some sites.
  add(IdKind::login, sheet.column({"username"}));
  add(IdKind::student_number, number);
  add(IdKind::login, sheet.column(titles.login));
  add(IdKind::email, sheet.column(titles.email));
}

bool RosterColumns::is_student(const Row& row) const {
  constexpr std::array kStaff = {
      "instructor", "ta",      "teacher",  "noneditingteacher", "reader",
      "grader",     "manager", "observer", "teachingassistant", "designer"};
  if (std::ranges::count(kStaff, title_key(row.text(role_))) > 0) return false;
  const Person who = person(row);
  if (title_key(row.text(0)) == "total" && title_key(who.name + best_id(row)) == "total")
    return false;
  if (is_canvas_) {
    const std::string name = title_key(who.name);
    const bool is_test = name == "studenttest" || name == "teststudent";
    return !who.ids.empty() && !(is_test && !who.ids.contains(IdKind::student_number));
  }
  return !best_id(row).ends_with("_previewuser");  // Blackboard's test student
}

Person RosterColumns::person(const Row& row) const {
  Person who{.group = row.text(group_)};
  const std::string parts(trim(row.text(first_name_) + " " + row.text(last_name_)));
  // Beside a first name, `name` is the surname.
  const std::string whole = first_name_ && !last_name_
                                ? std::string(trim(parts + " " + row.text(full_name_)))
                                : row.text(full_name_);
  who.name = replace_all(whole.empty() ? parts : whole, "\n", " ");
  for (const auto& [kind, column] : ids_) {
    who.add_id(kind, id_in_cell(kind, row.text(column)));
  }
  return who;
}

std::string RosterColumns::best_id(const Row& row) const {
  for (const auto& [kind, column] : ids_) {
    if (std::string id = id_in_cell(kind, row.text(column)); !id.empty()) return id;
  }
  return "";
}

}  // namespace algograde
