#include "harness/course/platforms/matching.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/match_rules.hpp"
#include "harness/course/platforms/name_keys.hpp"

namespace algograde {
namespace {

class Matcher {
 public:
  Matcher(const std::vector<Person>& listed, const std::vector<HandIn>& hand_ins)
      : listed_(listed), hand_ins_(hand_ins), matches_(listed.size()) {}

  std::vector<Match> run() {
    const std::map<std::string, std::vector<std::size_t>> teams = team_hand_ins();
    for (const MatchRule& rule : match_rules()) apply(rule);
    doubt_numbers_under_other_names();
    for (std::size_t i = 0; i < listed_.size(); ++i) {
      const auto team = teams.find(name_key(listed_[i].group));
      if (team == teams.end() || is_settled(i)) continue;
      if (team->second.size() == 1) matches_[i].hand_in = team->second[0];
      if (team->second.size() > 1) give_up(i, "several hand-ins bear this group's name");
    }
    return matches_;
  }

 private:
  using Member = std::pair<std::size_t, std::size_t>;  ///< a hand-in and a place in its members

  /// Those named after a listed group. Moodle puts the group's id where a participant's would be,
  /// so their ids are not used.
  std::map<std::string, std::vector<std::size_t>> team_hand_ins() {
    std::set<std::string> groups;
    for (const Person& person : listed_) groups.insert(name_key(person.group));
    std::map<std::string, std::vector<std::size_t>> teams;
    for (std::size_t h = 0; h < hand_ins_.size(); ++h) {
      for (std::size_t m = 0; m < hand_ins_[h].members.size(); ++m) {
        const Person& member = hand_ins_[h].members[m];
        const std::string name = name_key(name_or_label(member));
        // A group called "7" is not the student whose id is 7.
        const bool is_team = !name.empty() && groups.contains(name) &&
                             (!is_digits(name) || member.ids.contains(IdKind::moodle_participant));
        if (is_team) teams[name].push_back(h);
        if (!is_team && !(hand_ins_[h].is_team && m == 0)) open_.emplace(h, m);
      }
    }
    return teams;
  }

  /// Where many folders have a participant's number and another name, they are teams.
  void doubt_numbers_under_other_names() {
    constexpr IdKind kKind = IdKind::moodle_participant;
    std::map<std::string, std::size_t> rows;
    for (std::size_t i = 0; i < listed_.size(); ++i) {
      if (listed_[i].ids.contains(kKind)) rows[listed_[i].ids.at(kKind)] = i;
    }
    std::size_t doubts = 0;
    std::string example;
    for (const auto& [hand_in, member] : open_) {
      const Person& person = hand_ins_[hand_in].members[member];
      const auto row = person.ids.contains(kKind) ? rows.find(person.ids.at(kKind)) : rows.end();
      if (row == rows.end()) continue;
      ++doubts;
      example =
          fmt::format("the hand-in {} has the number of {}, but another name",
                      printable(hand_ins_[hand_in].key), describe_person(listed_[row->second]));
      if (!is_settled(row->second)) give_up(row->second, example);
    }
    if (doubts > 0 && 2 * doubts >= hand_ins_.size()) {
      throw InputError(example +
                       ". If these are teams, give the worksheet's column of teams the "
                       "title `Group`. If not, the worksheet is of another assignment");
    }
  }

  bool is_settled(std::size_t i) const { return matches_[i].hand_in || matches_[i].ambiguous; }

  void give_up(std::size_t i, const std::string& why) {
    matches_[i] = {.ambiguous = true,
                   .note = describe_person(listed_[i]) + " is not matched: " + why};
  }

  void apply(const MatchRule& rule) {
    std::map<std::string, std::vector<std::size_t>> holders;
    for (std::size_t i = 0; i < listed_.size() && !open_.empty(); ++i) {
      for (const std::string& key : rule.keys(listed_[i])) holders[key].push_back(i);
    }
    std::map<std::size_t, std::vector<Member>> offers;
    std::set<Member> contested;
    for (const Member& member : std::set<Member>(open_)) {
      const Person& person = hand_ins_[member.first].members[member.second];
      std::set<std::size_t> fitting;
      for (const std::string& key : rule.keys(person)) {
        for (const std::size_t i : holders[key]) {
          if (!key.empty() && rule.allows(listed_[i], person)) fitting.insert(i);
        }
      }
      for (const std::size_t i : fitting) offers[i].push_back(member);
      if (!fitting.empty()) open_.erase(member);
      if (fitting.size() > 1) contested.insert(member);
    }
    for (auto& [i, members] : offers) {
      if (!is_settled(i)) choose(i, members, contested, rule);
    }
  }

  void choose(std::size_t i, std::vector<Member>& members, const std::set<Member>& contested,
              const MatchRule& rule) {
    const auto time = [&](const Member& member) { return hand_ins_[member.first].time; };
    std::ranges::stable_sort(members, std::ranges::greater(), time);
    const std::string key = printable(hand_ins_[members[0].first].key);
    if (contested.contains(members[0])) return give_up(i, key + " fits another row as well");
    std::string how = rule.how;
    if (members.size() > 1) {
      if (!rule.latest_wins || !time(members[1]) || time(members[0]) == time(members[1])) {
        return give_up(
            i, "both " + key + " and " + printable(hand_ins_[members[1].first].key) + " fit");
      }
      how = "as the latest of " + counted(members.size(), "hand-in");
    }
    matches_[i] = {
        members[0].first, members[0].second, false,
        how.empty() ? "" : describe_person(listed_[i]) + " is matched to " + key + " " + how};
  }

  const std::vector<Person>& listed_;
  const std::vector<HandIn>& hand_ins_;
  std::vector<Match> matches_;
  std::set<Member> open_;  ///< those whom no rule has fitted to anyone yet
};

}  // namespace

std::vector<Match> match_people(const std::vector<Person>& listed,
                                const std::vector<HandIn>& hand_ins) {
  return Matcher(listed, hand_ins).run();
}

Match find_student(const Sheet& sheet, const Row& row, const std::string& label,
                   const std::vector<HandIn>& hand_ins) {
  if (label.empty()) sheet.fail(row, "this row names no student");
  const auto exact = std::ranges::find(hand_ins, label, &HandIn::key);
  if (exact != hand_ins.end()) return {static_cast<std::size_t>(exact - hand_ins.begin())};
  for (const Person& named :
       {Person{.ids = {{IdKind::unspecified, label}}}, Person{.group = label}}) {
    Match match = match_people({named}, hand_ins)[0];
    if (match.ambiguous) sheet.fail(row, match.note + "; write one of these");
    if (match.hand_in) return match;
  }
  return {};
}

std::string describe_person(const Person& person) {
  const std::string id = person.ids.empty() ? "" : excerpt(person.ids.begin()->second);
  if (id.empty() || person.name.empty()) return excerpt(person.name) + id;
  return excerpt(person.name) + " (" + id + ")";
}

}  // namespace algograde
