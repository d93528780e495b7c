#include "harness/problem/spec/assignment.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/class_reader.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "harness/problem/spec/support_reader.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostProblems = 100;

std::vector<std::string> group_names(const std::vector<Spec>& specs) {
  std::vector<std::string> names;
  for (const Spec& spec : specs) {
    for (const GroupSpec& group : spec.groups) names.push_back(group.name);
  }
  return names;
}

/// The keys that may stand at the top of an assignment as well as with one problem.
void apply_settings(const Yaml& node, Spec& spec) {
  if (const Yaml* languages = node.find("languages")) {
    spec.languages = read_languages(*languages);
    std::erase_if(spec.languages, [&](const std::string& id) {
      return (spec.is_class() && id == "c") || (spec.has_tests() && id != "cpp");
    });
    if (spec.languages.empty())
      languages->fail(fmt::format("`{}` can be solved in none of these languages", spec.id));
    if (spec.is_class()) require_exception_types(spec);
  }
  if (const Yaml* visibility = node.find("visibility")) {
    for (GroupSpec& group : spec.groups) {
      const Yaml* own = visibility->is_map() ? visibility->find(group.name) : visibility;
      if (own != nullptr) group.visibility = read_visibility(*own);
    }
  }
  if (const Yaml* toolchains = node.find("toolchains")) {
    SpecFiles files(node.file);
    const auto apply_to = [&](Spec& one) {
      one.document.merge(
          Yaml{.kind = Yaml::Kind::map, .children = {*toolchains}, .file = one.document.file});
      adopt_folders_in_flags(one, files);
    };
    apply_to(spec);
    std::ranges::for_each(spec.functions, apply_to);
    spec.fingerprint = files.hash().add(spec.fingerprint).hex();
  }
}

void check_group_names(const Yaml& node, const std::vector<Spec>& specs) {
  const Yaml* visibility = node.find("visibility");
  if (visibility != nullptr && visibility->is_map()) visibility->allow_only(group_names(specs));
}

Spec read_entry(const Yaml& entry, const Yaml& document) {
  if (entry.is_map())
    entry.allow_only({"problem", "weight", "points", "languages", "visibility", "toolchains"});
  Spec spec = load_spec(entry.is_map() ? entry.at("problem") : entry);
  apply_settings(document, spec);
  if (entry.is_map()) {
    check_group_names(entry, {spec});
    apply_settings(entry, spec);
    const Yaml* weight = entry.find("weight");
    const Yaml* points = entry.find("points");
    if (weight != nullptr && points != nullptr) points->fail("give either `weight` or `points`");
    double factor = weight != nullptr ? weight->number(0, 1000) : 1;
    if (points != nullptr) factor = points->number(0, 1'000'000) / std::max(spec.max_score(), 1e-9);
    for (GroupSpec& group : spec.groups) group.points *= factor;
  }
  Hash hash{spec.fingerprint, spec.document.dump(), join(spec.languages, " ")};
  for (const GroupSpec& group : spec.groups) {
    hash.add(fmt::format("{} {}", group.points, static_cast<int>(group.visibility)));
  }
  spec.fingerprint = hash.hex();
  return spec;
}

void read_deadline(const Yaml& document, Assignment& assignment) {
  if (const Yaml* due = document.find("due")) {
    assignment.due = parse_moment(due->text());
    if (!assignment.due || !assignment.due->had_zone) {
      due->fail(
          "`due` needs a date, a time and a zone, as in 2030-01-31 23:59 Europe/Berlin or "
          "2030-01-31 23:59 +01:00");
    }
  }
  const Yaml* late = document.find("late");
  if (late == nullptr) return;
  if (!assignment.due) late->fail("`late` needs a `due` date");
  late->allow_only({"percent_per_day", "grace_minutes", "max_days"});
  LateRule& rule = assignment.late;
  if (const Yaml* percent = late->find("percent_per_day"))
    rule.percent_per_day = percent->number(0, 100);
  if (const Yaml* grace = late->find("grace_minutes"))
    rule.grace_minutes = grace->integer(0, 1'000'000);
  if (const Yaml* days = late->find("max_days")) rule.max_days = days->integer(0, 10'000);
}

bool has_problem(const Assignment& assignment, const std::string& id) {
  return std::ranges::any_of(
      assignment.specs, [&](const Spec& spec) { return lower_case(spec.id) == lower_case(id); });
}

void read_hand_items(const Yaml& items, Assignment& assignment) {
  constexpr std::size_t kMostItems = 50;
  // Each name is the title of a column, beside these.
  std::set<std::string> titles = {"", "student", "name", "score", "maxscore"};
  for (const Yaml& item : items.entries()) {
    const std::string title = title_key(item.key);
    if (has_problem(assignment, item.key) || !titles.insert(title).second ||
        !titles.insert(title + "comment").second || excerpt(item.key) != item.key)
      item.fail(fmt::format("`{}` cannot be a column of the marks; choose another short name",
                            excerpt(item.key)));
    assignment.by_hand.push_back({item.key, item.number(0, 1'000'000)});
  }
  if (assignment.by_hand.size() > kMostItems)
    items.fail(fmt::format("`by_hand` lists at most {} items", kMostItems));
}

}  // namespace

Assignment read_assignment(const Yaml& document) {
  document.allow_only({"format", "title", "problems", "languages", "visibility", "toolchains",
                       "due", "late", "attempts", "by_hand"});
  check_format(document, kAssignmentFormat);
  Assignment assignment;
  if (const Yaml* title = document.find("title")) assignment.title = title->text();
  const Yaml& problems = document.at("problems");
  const std::vector<Yaml> entries = problems.items();
  if (entries.empty() || entries.size() > kMostProblems) {
    problems.fail(fmt::format("`problems` lists from 1 to {} problems", kMostProblems));
  }
  for (const Yaml& entry : entries) {
    Spec spec = read_entry(entry, document);
    if (has_problem(assignment, spec.id)) entry.fail(fmt::format("`{}` is listed twice", spec.id));
    assignment.specs.push_back(std::move(spec));
  }
  check_group_names(document, assignment.specs);
  read_deadline(document, assignment);
  if (const Yaml* attempts = document.find("attempts"))
    assignment.attempts = attempts->choice({"last", "best"}) == 0 ? Attempts::last : Attempts::best;
  if (const Yaml* items = document.find("by_hand")) read_hand_items(*items, assignment);
  return assignment;
}

Assignment load_assignment(const fs::path& file) {
  return read_assignment(load_yaml(file.string()));
}

Assignment assignment_of(const std::vector<std::string>& problems) {
  Assignment assignment;
  for (const std::string& problem : problems) {
    Spec spec = load_spec(problem);
    if (has_problem(assignment, spec.id))
      throw InputError(fmt::format("the problem `{}` is named twice", spec.id));
    assignment.specs.push_back(std::move(spec));
  }
  return assignment;
}

}  // namespace algograde
