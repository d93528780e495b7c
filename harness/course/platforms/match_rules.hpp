#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "harness/base/sheet/person.hpp"

namespace algograde {

using MatchKeys = std::set<std::string>;

/// Two people fit if they share a key and `allows` agrees.
struct MatchRule {
  std::function<MatchKeys(const Person&)> keys;
  std::function<bool(const Person&, const Person&)> allows;
  std::string how;           ///< for the note; empty if the match is certain
  bool latest_wins = false;  ///< among several hand-ins, which are surely the same person's
};

/// Whether both have names, and these have not one word in common.
bool names_are_unrelated(const Person& listed, const Person& in_download);

/// The surest first.
std::vector<MatchRule> match_rules();

/// A folder's name, or an entry in a list of one column, may be a name as well as an id.
std::string name_or_label(const Person& person);

}  // namespace algograde
