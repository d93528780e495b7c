#include "harness/problem/spec/group_reader.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"
#include "harness/problem/spec/bound_reader.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/shape_reader.hpp"

namespace algograde {
namespace {

/// Keeps a group's cases within a few hundred megabytes.
constexpr Int128 kMostCellsInGroup = 20'000'000;

GrowthBound read_growth(const Yaml& node, const InstanceShape& shape) {
  const Range sizes = shape.fields[shape.size_field()].range;
  const Yaml* up_to = nullptr;
  if (node.is_map()) {
    node.allow_only({"bound", "up_to"});
    up_to = node.find("up_to");
  }
  const Yaml& bound = node.is_map() ? node.at("bound") : node;
  return {bound.text(), exponent_of(bound, shape),
          sizes.clamp(up_to != nullptr ? up_to->integer(1, kLongestColumn) : 32'000)};
}

void refuse_oversized(const Yaml& node, const GroupSpec& group, const InstanceShape& shape) {
  Int128 cells = 0;
  for (const Recipe& recipe : group.recipes) {
    if (recipe.kind != Recipe::Kind::drawn) continue;
    for (const Field& field : shape.fields) {
      cells +=
          Int128{recipe.count} * (field.length ? recipe.fields[field.length->field].range.max : 1);
    }
  }
  if (cells > kMostCellsInGroup) {
    node.fail(
        fmt::format("the cases of `{}` can hold {} numbers, and the limit is {}; lower a "
                    "`count` or a size",
                    group.name, with_commas(cells), with_commas(kMostCellsInGroup)));
  }
}

GroupSpec read_group(const Yaml& node, const Spec& spec, SpecFiles& files) {
  if (!is_identifier(replace_all(node.key, "-", "_"))) {
    node.fail("a group's name starts with a letter and has letters, digits, _ and -");
  }
  node.allow_only({"points", "visibility", "cpu_seconds", "cases", "growth"});
  GroupSpec group{.name = node.key, .cpu_seconds = spec.limits.cpu_seconds};
  group.points = node.at("points").number(0, 1'000'000);
  if (const Yaml* visibility = node.find("visibility"))
    group.visibility = read_visibility(*visibility);
  if (const Yaml* cpu = node.find("cpu_seconds")) {
    group.cpu_seconds = std::min(group.cpu_seconds, cpu->number(0.1, 600));
  }
  group.recipes = read_recipes(node.at("cases"), spec.instance, files);
  if (group.recipes.empty())
    node.at("cases").fail("a group needs at least one entry under `cases`");
  if (const Yaml* growth = node.find("growth")) {
    group.growth = read_growth(*growth, spec.instance);
    for (const Recipe& recipe : group.recipes) {
      if (recipe.kind != Recipe::Kind::drawn || recipe.count != 1) {
        node.at("cases")
            .at(recipe.name)
            .fail(
                "a growth group draws one instance of each size, so "
                "it takes no `count`, `input` or `folder`");
      }
    }
  }
  refuse_oversized(node, group, spec.instance);
  return group;
}

/// A new name that lacks the keys of a whole group is most likely a mistyped override.
void refuse_mistyped_override(const Yaml& node, const std::vector<std::string>& whole_groups) {
  if (whole_groups.empty() || (node.is_map() && node.find("cases") != nullptr)) return;
  node.fail(
      fmt::format("`{}` has no `cases` of its own and changes no earlier group; the nearest "
                  "group is `{}`",
                  excerpt(node.key), *nearest(node.key, whole_groups)));
}

}  // namespace

std::vector<GroupSpec> read_groups(const Yaml& groups, const Spec& spec, SpecFiles& files) {
  std::vector<GroupSpec> result;
  std::vector<std::string> names;
  for (const Yaml& node : groups.entries()) {
    if (node.is_word("none")) continue;
    refuse_mistyped_override(node, names);
    result.push_back(read_group(node, spec, files));
    names.push_back(node.key);
  }
  if (result.empty()) groups.fail("a spec needs at least one group");
  return result;
}

}  // namespace algograde
