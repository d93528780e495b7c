#include "harness/problem/spec/group_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/bound_reader.hpp"
#include "harness/problem/spec/default_groups.hpp"
#include "harness/problem/spec/fixed_cases.hpp"
#include "harness/problem/spec/package/package_spec.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/suite_reader.hpp"

namespace algograde {
namespace {

/// Keeps a group's cases within a few hundred megabytes.
constexpr Int128 kMostCellsInGroup = 20'000'000 + kMostCellsOfHardRecipes;

GrowthBound read_growth(const Yaml& node, const InstanceShape& shape) {
  const bool has_size = !shape.slots.empty() && shape.slots[shape.size_slot()].is_single &&
                        shape.slots[shape.size_slot()].decimals == 0;
  if (!has_size)
    node.fail(
        "`growth` needs an instance with a length, or with a whole number as its first field");
  const Yaml* up_to = nullptr;
  if (node.is_map()) {
    node.allow_only({"bound", "up_to"});
    up_to = node.find("up_to");
  }
  const Yaml& bound = node.is_map() ? node.at("bound") : node;
  const bool is_per_call = shape.type.holds(Type::Kind::choice);
  return {bound.text(), exponent_of(bound, shape) + (is_per_call ? 1 : 0),
          shape.sizes().clamp(up_to != nullptr ? up_to->integer(1, kLongestList)
                              : is_per_call    ? 16'000
                                               : 32'000),
          is_per_call};
}

void check_recipes(const Yaml& node, const GroupSpec& group, const InstanceShape& shape) {
  if (group.recipes.empty())
    node.at("cases").fail("a group needs at least one entry under `cases`");
  Int128 cells = 0;
  for (Recipe recipe : group.recipes) {
    const bool is_drawn =
        recipe.kind == Recipe::Kind::drawn || recipe.kind == Recipe::Kind::generated;
    if (group.growth && (!is_drawn || recipe.count != 1)) {
      const Yaml* written =
          node.find("cases") != nullptr ? node.at("cases").find(recipe.name) : nullptr;
      (written != nullptr ? *written : node)
          .fail(
              "a growth group draws one instance of each size, so it takes no `count`, `input` or "
              "`folder`");
    }
    if (recipe.kind == Recipe::Kind::generated) {
      cells += Int128{recipe.count} * (shape.slots[shape.size_slot()].is_length()
                                           ? recipe.slots[shape.size_slot()].range.max
                                           : 1);
    } else if (is_drawn && !(group.growth && recipe.is_optional)) {
      cells += recipe.count * most_cells(shape.type, shape, recipe);
    }
  }
  if (cells > kMostCellsInGroup) {
    node.fail(fmt::format(
        "the cases of `{}` can hold {} numbers, and the limit is {}; lower a `count` or a size",
        group.name, with_commas(cells), with_commas(kMostCellsInGroup)));
  }
}

/// Changes a default group, or fills one that has nothing but its name.
void read_group(const Yaml& node, Spec& spec, SpecFiles& files, GroupSpec& group) {
  if (group.test_data != nullptr) return change_package_group(node, group);
  if (spec.package && (node.find("tests") != nullptr || !spec.has_instance()))
    node.fail(
        "beside a package's groups, a group needs the spec's `instance`, and takes no `tests`");
  if (!is_identifier(replace_all(node.key, "-", "_")))
    node.fail("a group's name starts with a letter and has letters, digits, _ and -");
  const bool has_tests = node.find("tests") != nullptr || !spec.has_instance();
  if (has_tests) {
    node.allow_only({"points", "visibility", "cpu_seconds", "leaks", "tests", "filter", "partial"});
  } else {
    node.allow_only({"points", "visibility", "cpu_seconds", "leaks", "cases", "growth", "partial"});
  }
  const bool is_new = group.place.empty();
  group.place = node.place();
  if (is_new || node.find("points") != nullptr)
    group.points = node.at("points").number(0, 1'000'000);
  if (const Yaml* visibility = node.find("visibility"))
    group.visibility = read_visibility(*visibility);
  if (const Yaml* cpu = node.find("cpu_seconds"))
    group.cpu_seconds = std::min(spec.limits.cpu_seconds, cpu->number(0.1, 600));
  group.finds_leaks = node.flag("leaks");
  group.gives_part_marks = node.flag("partial");
  if (has_tests) {
    group.suite = read_suite(node, files);
    group.recipes.clear();
    group.growth.reset();
    return;
  }
  if (is_new && group.finds_leaks && node.find("cases") == nullptr)
    group.recipes = default_leak_recipes(spec);
  if (group.recipes.empty() || node.find("cases") != nullptr)
    group.recipes = read_recipes(node.at("cases"), spec, files, std::move(group.recipes));
  if (const Yaml* growth = node.find("growth")) group.growth = read_growth(*growth, spec.instance);
  if (group.growth && group.gives_part_marks)
    node.at("partial").fail("a growth group is passed or failed as a whole");
  check_recipes(node, group, spec.instance);
}

/// A new name that lacks the keys of a whole group is most likely a mistyped override.
void refuse_mistyped_override(const Yaml& node, const std::vector<GroupSpec>& groups) {
  const auto has = [&](const char* key) { return node.is_map() && node.find(key) != nullptr; };
  if (groups.empty() || has("cases") || has("tests") || has("leaks")) return;
  Words names;
  for (const GroupSpec& group : groups) names.push_back(group.name);
  node.fail(fmt::format(
      "`{}` has no `cases` of its own and changes no earlier group; the nearest group is `{}`",
      excerpt(node.key), *nearest(node.key, names)));
}

Yaml entry_at(const Yaml& origin, const std::string& key, std::vector<Yaml> entries) {
  return {Yaml::Kind::map, key, "", std::move(entries), origin.file, origin.line};
}

/// The top-level `examples` and `growth` are short for entries under `groups`.
Yaml groups_with_shorthands(const Spec& spec) {
  const Yaml& document = spec.document;
  Yaml groups = entry_at(spec.shape_node(), "groups", {});
  if (const Yaml* examples = document.find("examples")) {
    Yaml input = *examples;
    input.key = "input";
    const Yaml recipe = entry_at(*examples, "statement",
                                 examples->is_map() ? examples->children : std::vector{input});
    groups.children.push_back(
        entry_at(*examples, "examples", {entry_at(*examples, "cases", {recipe})}));
  }
  if (const Yaml* growth = document.find("growth"))
    groups.children.push_back(entry_at(*growth, "growth", {*growth}));
  if (const Yaml* own = document.find("groups")) groups.merge(*own);
  return groups;
}

/// `edge`, or else the last group with points that can take a fixed case. Null if there is none.
GroupSpec* group_for_more_cases(Spec& spec) {
  GroupSpec* chosen = nullptr;
  for (GroupSpec& group : spec.groups) {
    if (!spec.has_instance() || !group.has_recipes() || group.growth || group.finds_leaks) continue;
    if (chosen == nullptr || (chosen->name != "edge" && (group.points > 0 || chosen->points == 0)))
      chosen = &group;
  }
  return chosen;
}

}  // namespace

void read_groups(Spec& spec, SpecFiles& files) {
  const Yaml& document = spec.document;
  const bool has_defaults = document.flag("default_groups");
  for (const char* key : {"examples", "growth"}) {
    const Yaml* shorthand = document.find(key);
    if (shorthand != nullptr && spec.instance.slots.empty())
      shorthand->fail(fmt::format("`{}` needs an `instance` with fields", key));
    if (shorthand != nullptr && !has_defaults)
      shorthand->fail(
          fmt::format("`{}` at the top is for the default groups; put it in one of your `groups`, "
                      "or add `default_groups: true`",
                      key));
  }
  std::vector<GroupSpec> groups;
  if (has_defaults) groups = default_groups(spec, document.find("growth") != nullptr);
  if (document.find("examples") != nullptr) groups[0].recipes.clear();
  if (spec.package) add_package_groups(spec, groups);

  const Yaml written =
      has_defaults || spec.package ? groups_with_shorthands(spec) : document.at("groups");
  for (const Yaml& node : written.entries()) {
    auto group = std::ranges::find(groups, node.key, &GroupSpec::name);
    if (node.is_word("none")) {
      if (group != groups.end()) groups.erase(group);
      continue;
    }
    if (group == groups.end()) {
      refuse_mistyped_override(node, groups);
      group = groups.insert(group, {.name = node.key, .cpu_seconds = spec.limits.cpu_seconds});
    }
    read_group(node, spec, files, *group);
  }
  if (groups.empty()) written.fail("a spec needs at least one group");
  for (const GroupSpec& group : groups) {
    if (group.has_recipes() && written.find(group.name) == nullptr)
      check_recipes(spec.shape_node(), group, spec.instance);
  }
  spec.groups = std::move(groups);
}

void add_more_cases(const Yaml& folders, Spec& spec, SpecFiles& files) {
  GroupSpec* group = group_for_more_cases(spec);
  if (group == nullptr) folders.fail("`more_cases` needs a group with cases that it can join");
  Recipe recipe{.name = "more_cases", .kind = Recipe::Kind::fixed, .place = folders.place()};
  for (Yaml folder : folders.items()) {
    folder.key = "folder";
    std::ranges::move(read_fixed_cases(entry_at(folder, recipe.name, {folder}), spec, files),
                      std::back_inserter(recipe.fixed));
  }
  group->recipes.push_back(std::move(recipe));
}

}  // namespace algograde
