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

/// Data tools write a column of whole numbers that has gaps as "101.0".
std::string id_in_cell(IdKind kind, const std::string& text) {
  if (kind == IdKind::moodle_participant) return participant_number(text);
  const bool has_point =
      text.ends_with(".0") && text.find_first_not_of("0123456789") == text.size() - 2;
  return has_point ? text.substr(0, text.size() - 2) : text;
}

/// Blackboard's titles are translated, but its grade columns end in `|888`, and it always begins
/// with the last name, the first name and the username.
bool has_blackboard_shape(const Sheet& sheet) {
  for (std::size_t i = 3; i < sheet.header.width(); ++i) {
    const std::string& title = sheet.header.text(i);
    if (contains(title, "|") && is_digits(trim(title.substr(title.rfind('|') + 1)))) return true;
  }
  return false;
}

/// Its name is translated, but its login is always a hash.
bool is_canvas_test_student(const Person& who) {
  const auto login = who.ids.find(IdKind::login);
  const bool has_hash = login != who.ids.end() && login->second.size() == 40 &&
                        login->second.find_first_not_of("0123456789abcdef") == std::string::npos;
  return !who.ids.contains(IdKind::student_number) && (has_hash || is_test_student_name(who.name));
}

}  // namespace

bool is_test_student_name(std::string_view name) {
  return title_key(name) == "studenttest" || title_key(name) == "teststudent";
}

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
  Column id = sheet.column(titles.id);

  // `Section` alone could be anyone's column, so then the order must be Canvas's too.
  is_canvas_ = id && (sheet.column({"sis login id", "sis user id"}) ||
                      (sheet.column({"section"}) && student == 0U && id == 1U));
  if (!is_canvas_) worksheet_ = MoodleWorksheet::of(sheet);
  if (worksheet_) {
    id = worksheet_->identifier;
    if (!full_name_) full_name_ = worksheet_->name;
    if (!group_) group_ = worksheet_->group;
  }
  Column username = sheet.column({"username"});
  if (!username && has_blackboard_shape(sheet)) {
    last_name_ = 0;
    first_name_ = 1;
    username = 2;
  }

  const auto add = [&](IdKind kind, Column column) {
    if (column) ids_.emplace_back(kind, *column);
  };
  add(is_canvas_   ? IdKind::canvas
      : worksheet_ ? IdKind::moodle_participant
                   : IdKind::unspecified,
      id);
  // `student` holds the id, unless another column plainly does.
  const Column number = sheet.column(titles.number);
  const bool student_is_name = student && !full_name_ && (id || number);
  if (student_is_name) full_name_ = student;
  if (!student_is_name && !id) add(IdKind::unspecified, student);
  // Blackboard always fills in the username, and the student id only at some sites.
  add(IdKind::login, username);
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
  if (is_canvas_) return !who.ids.empty() && !is_canvas_test_student(who);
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
  if (worksheet_) {
    const std::string& identifier = row.text(worksheet_->identifier);
    who.alias = identifier.substr(0, identifier.size() - participant_number(identifier).size());
  }
  for (const auto& [kind, column] : ids_) {
    who.add_id(kind, id_in_cell(kind, row.text(column)));
  }
  return who;
}

std::pair<std::vector<const Row*>, std::vector<Person>> RosterColumns::students_of(
    const Sheet& sheet) const {
  std::vector<const Row*> rows;
  std::vector<Person> people;
  for (const Row& row : sheet.rows) {
    if (!is_student(row)) continue;
    rows.push_back(&row);
    people.push_back(person(row));
  }
  return {rows, people};
}

std::string RosterColumns::best_id(const Row& row) const {
  for (const auto& [kind, column] : ids_) {
    if (std::string id = id_in_cell(kind, row.text(column)); !id.empty()) return id;
  }
  return "";
}

}  // namespace algograde
