#pragma once

#include <string>
#include <vector>

#include "harness/base/sheet/person.hpp"
#include "harness/base/sheet/sheet.hpp"

namespace algograde {

struct RosterEntry {
  std::string id;  ///< the best id that the row has, else its name; never empty or repeated
  Person person;   ///< the name, if the roster has names, and every id
  std::size_t line = 0;
};

/// In the file's order.
using Roster = std::vector<RosterEntry>;

/// Reads a list with a column such as `id`, `student` or `name`, one id a line with no header, or
/// an export of Canvas, Moodle, Blackboard or Gradescope, leaving out staff and test students.
/// Throws InputError if it has no student, or the same id twice in any letter case.
Roster read_roster(const fs::path& path);

/// The same for a sheet that was read with `RosterColumns::known_titles()`.
Roster roster_of(const Sheet& sheet);

}  // namespace algograde
