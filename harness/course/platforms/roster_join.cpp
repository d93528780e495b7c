#include "harness/course/platforms/roster_join.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "harness/base/support/text.hpp"
#include "harness/course/platforms/matching.hpp"

namespace algograde {
namespace {

void add_roster_facts(HandIn& hand_in, const Match& match, const Person& listed) {
  if (!match.member) return add_team_member(hand_in, listed);
  Person& member = hand_in.members[*match.member];
  member.ids.insert(listed.ids.begin(), listed.ids.end());
  if (listed.name.empty()) return;
  member.name = listed.name;
  if (hand_in.members.size() == 1) hand_in.name = listed.name;
}

}  // namespace

void add_team_member(HandIn& team, const Person& member) {
  team.is_team = true;
  team.members.push_back(member);
}

std::vector<std::string> join_roster(std::vector<HandIn>& hand_ins, const Roster& roster) {
  std::vector<Person> listed;
  for (const RosterEntry& entry : roster) listed.push_back(entry.person);
  const std::vector<Match> matches = match_people(listed, hand_ins);

  std::set<std::string> keys;
  for (const HandIn& hand_in : hand_ins) keys.insert(hand_in.key);
  std::set<std::string> not_on_roster = keys;
  std::vector<std::string> notes;
  for (std::size_t i = 0; i < roster.size(); ++i) {
    const Match& match = matches[i];
    if (!match.note.empty()) notes.push_back(match.note);
    if (match.hand_in) {
      HandIn& hand_in = hand_ins[*match.hand_in];
      not_on_roster.erase(hand_in.key);
      add_roster_facts(hand_in, match, listed[i]);
    } else if (!match.ambiguous) {
      std::string key = safe_key(roster[i].id);
      while (!keys.insert(key).second) key += "_missing";
      hand_ins.push_back({.key = key,
                          .name = listed[i].name.empty() ? roster[i].id : listed[i].name,
                          .members = {listed[i]},
                          .status = HandIn::Status::missing});
    }
  }
  for (const std::string& key : not_on_roster) {
    notes.push_back("the hand-in " + printable(key) + " is matched to nobody on the roster");
  }
  std::ranges::sort(hand_ins, {}, &HandIn::key);
  return notes;
}

}  // namespace algograde
