#include "harness/course/platforms/match_rules.hpp"

#include <algorithm>

#include "harness/base/support/text.hpp"
#include "harness/course/platforms/name_keys.hpp"

namespace algograde {
namespace {

std::string plain_id(const std::string& id) { return folded(id); }

/// Spreadsheets drop leading zeros, and a login is often an address without its domain.
std::string loose_id(const std::string& id) {
  const std::string local = folded(id.substr(0, id.find('@')));
  return local.substr(std::min(local.find_first_not_of('0'), local.size()));
}

bool names_differ(const Person& a, const Person& b) {
  const MatchKeys ours = rotated_name_keys(a.name);
  const MatchKeys theirs = rotated_name_keys(b.name);
  return !ours.empty() && !theirs.empty() &&
         std::ranges::none_of(ours, [&](const std::string& key) { return theirs.contains(key); });
}

bool ids_differ(const Person& a, const Person& b) {
  return std::ranges::any_of(a.ids, [&](const auto& id) {
    const auto other = b.ids.find(id.first);
    if (id.first == IdKind::unspecified || other == b.ids.end()) return false;
    return id.first == IdKind::email ? plain_id(id.second) != plain_id(other->second)
                                     : loose_id(id.second) != loose_id(other->second);
  });
}

/// Whether two ids that are equal in `form` can be the same id. A platform's own small numbers
/// equal other numbers by chance, so for them the names must not differ.
bool share_an_id(const Person& a, const Person& b, std::string (*form)(const std::string&)) {
  const auto is_internal = [](IdKind kind) {
    return kind == IdKind::canvas || kind == IdKind::moodle_participant;
  };
  for (const auto& [our_kind, ours] : a.ids) {
    for (const auto& [their_kind, theirs] : b.ids) {
      if (form(ours) != form(theirs)) continue;
      if (!is_internal(our_kind) && !is_internal(their_kind)) return true;
      const bool one_is_open = our_kind == IdKind::unspecified || their_kind == IdKind::unspecified;
      if (one_is_open && !names_differ(a, b)) return true;
    }
  }
  return false;
}

MatchRule same_kind_rule(IdKind kind) {
  return {[kind](const Person& person) {
            const auto id = person.ids.find(kind);
            return id == person.ids.end() ? MatchKeys() : MatchKeys{plain_id(id->second)};
          },
          [](const Person&, const Person&) { return true; }, "", true};
}

/// A team's folder has the group's number where a student's has the participant's.
MatchRule participant_rule() {
  MatchRule rule = same_kind_rule(IdKind::moodle_participant);
  rule.allows = [](const Person& a, const Person& b) { return !names_are_unrelated(a, b); };
  return rule;
}

MatchRule any_kind_rule(std::string (*form)(const std::string&), const std::string& how) {
  return {[form](const Person& person) {
            MatchKeys keys;
            for (const auto& [kind, id] : person.ids) keys.insert(form(id));
            return keys;
          },
          [form](const Person& a, const Person& b) {
            return share_an_id(a, b, form) && !ids_differ(a, b);
          },
          how};
}

}  // namespace

std::string name_or_label(const Person& person) {
  const auto label = person.ids.find(IdKind::unspecified);
  return person.name.empty() && label != person.ids.end() ? label->second : person.name;
}

bool names_are_unrelated(const Person& listed, const Person& in_download) {
  const std::vector<std::string> words = folded_words(in_download.name);
  if (listed.name.empty() || words.empty() || !names_differ(listed, in_download)) return false;
  // Blind marking writes "Participant" for the name, and some sites write an id.
  std::string known = listed.name + " " + listed.alias;
  for (const auto& [kind, id] : listed.ids)
    known += kind == IdKind::moodle_participant ? "" : " " + id;
  return name_key(in_download.name) != name_key(listed.alias) &&
         std::ranges::find_first_of(words, folded_words(known)) == words.end();
}

std::vector<MatchRule> match_rules() {
  const auto no_id_differs = [](const Person& a, const Person& b) { return !ids_differ(a, b); };
  return {same_kind_rule(IdKind::canvas),
          participant_rule(),
          same_kind_rule(IdKind::email),
          same_kind_rule(IdKind::login),
          same_kind_rule(IdKind::student_number),
          any_kind_rule(plain_id, ""),
          any_kind_rule(loose_id, "by an id that differs in leading zeros or a mail domain"),
          {[](const Person& person) { return rotated_name_keys(name_or_label(person)); },
           no_id_differs, "by name alone"}};
}

}  // namespace algograde
