#include "harness/base/sheet/roster.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "harness/base/sheet/roster_columns.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// "1.23457E+11": the digits that a spreadsheet dropped cannot be had back.
bool is_rounded_number(std::string_view id) {
  return contains(lower_case(id), "e+") && parse_decimal(id);
}

Roster one_id_a_line(const Sheet& sheet) {
  if (sheet.header.width() > 1) sheet.required_column({"id"});
  const auto has_digit = [](const Row& row) { return std::ranges::any_of(row.text(0), is_digit); };
  const auto is_word = [](const Row& row) { return !contains(row.text(0), " "); };
  const bool unlike_the_rest =
      (!has_digit(sheet.header) && std::ranges::all_of(sheet.rows, has_digit)) ||
      (!is_word(sheet.header) && std::ranges::all_of(sheet.rows, is_word));
  if (sheet.rows.size() > 1 && unlike_the_rest) {
    sheet.fail(sheet.header, fmt::format("`{}` may be a title or a student; put a line that says "
                                         "`id` just above the first student",
                                         excerpt(sheet.header.text(0))));
  }
  Roster roster;
  const auto add = [&](const Row& row) {
    roster.push_back({row.text(0), {"", {{IdKind::unspecified, row.text(0)}}}, row.line});
  };
  add(sheet.header);
  std::ranges::for_each(sheet.rows, add);
  return roster;
}

Roster students_in_columns(const Sheet& sheet, const RosterColumns& columns) {
  const bool has_ids = std::ranges::any_of(
      sheet.rows, [&](const Row& row) { return !columns.best_id(row).empty(); });
  Roster roster;
  for (const Row& row : sheet.rows) {
    if (!columns.is_student(row)) continue;
    const Person person = columns.person(row);
    const std::string id = has_ids ? columns.best_id(row) : person.name;
    if (id.empty()) sheet.fail(row, "this row has no student id; add one or remove the row");
    roster.push_back({id, person, row.line});
  }
  return roster;
}

void check_ids(const Sheet& sheet, const Roster& roster) {
  std::map<std::string, std::size_t> lines;
  for (const RosterEntry& entry : roster) {
    if (is_rounded_number(entry.id)) {
      sheet.fail({entry.line}, fmt::format("the id `{}` was rounded by a spreadsheet; export the "
                                           "list again, or format the column as text",
                                           excerpt(entry.id)));
    }
    const auto [first, is_new] = lines.emplace(lower_case(entry.id), entry.line);
    if (!is_new) {
      sheet.fail({entry.line}, fmt::format("the student `{}` is repeated (lines {} and {})",
                                           excerpt(entry.id), first->second, entry.line));
    }
  }
}

}  // namespace

Roster roster_of(const Sheet& sheet) {
  const RosterColumns columns(sheet);
  Roster roster =
      columns.names_anyone() ? students_in_columns(sheet, columns) : one_id_a_line(sheet);
  if (roster.empty()) throw InputError(sheet.file + ": lists no students");
  check_ids(sheet, roster);
  return roster;
}

Roster read_roster(const fs::path& path) {
  return roster_of(read_sheet(path, RosterColumns::known_titles()));
}

}  // namespace algograde
