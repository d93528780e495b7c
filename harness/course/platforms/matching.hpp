#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/sheet/sheet.hpp"
#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

struct Match {
  std::optional<std::size_t> hand_in;  ///< its index
  std::optional<std::size_t> member;   ///< none if the hand-in only bears the group's name
  bool ambiguous = false;              ///< several fit, so there is no `hand_in`
  std::string note;                    ///< for the instructor, unless an id matched exactly
};

/// For each of the `listed` people, their hand-in. Tries ids, then looser forms of them, then
/// names, and never chooses between two that fit equally well. docs/platforms.md has the rules.
/// Throws InputError if Moodle's numbers seem to be those of teams that the list does not name.
std::vector<Match> match_people(const std::vector<Person>& listed,
                                const std::vector<HandIn>& hand_ins);

/// The hand-in that a row of the instructor's names by key, id, name or team, if there is one.
/// Fails if the label is empty or fits several.
Match find_student(const Sheet& sheet, const Row& row, const std::string& label,
                   const std::vector<HandIn>& hand_ins);

/// A name and an id for a message: "Sam Doe (007)".
std::string describe_person(const Person& person);

}  // namespace algograde
