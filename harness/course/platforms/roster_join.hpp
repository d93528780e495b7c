#pragma once

#include <string>
#include <vector>

#include "harness/base/sheet/roster.hpp"
#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

/// For a hand-in that the download knows only by its team's name.
void add_team_member(HandIn& team, const Person& member);

/// Adds a `missing` hand-in for each student of the roster who has none, keeping the list sorted
/// and all keys as they were. The others gain the roster's names and ids, so call this before
/// `read_exceptions` and `fill_gradebook`. Returns notes for the instructor: matches that are less
/// than sure, students who could not be told apart, and hand-ins that are not on the roster.
std::vector<std::string> join_roster(std::vector<HandIn>& hand_ins, const Roster& roster);

}  // namespace algograde
