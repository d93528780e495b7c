#include "harness/problem/spec/default_groups.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// How large the instances of a recipe are. Each is a share of the limits, so that a problem with a
/// slow method and low limits is not given hundreds of its largest cases.
enum class Scale { least, tiny, small, medium, thousands, largest, growing };

/// What the numbers of a recipe are like.
struct Numbers {
  std::int64_t spread = 0;  ///< within this of 0 or of their lower end; 0 for the whole range
  std::string keys;         ///< further keys of a field's recipe
};

struct DefaultRecipe {
  std::string group;
  std::string name;
  int count;
  Scale scale;
  Numbers numbers;
};

const std::vector<DefaultRecipe>& default_recipes() {
  static const std::vector<DefaultRecipe> recipes = {
      {"examples", "drawn", 8, Scale::small, {9}},
      {"edge", "least_size", 30, Scale::least, {0, "shape: log"}},
      {"edge", "all_least", 8, Scale::small, {0, "range: min"}},
      {"edge", "all_largest", 8, Scale::small, {0, "range: max"}},
      {"edge", "least_and_largest", 40, Scale::small, {0, "shape: extremes"}},
      {"edge", "all_equal", 20, Scale::small, {0, "shape: equal"}},
      {"edge", "near_the_largest", 30, Scale::small, {0, "range: [max - 3, max]"}},
      {"small", "tiny", 300, Scale::tiny, {3}},
      {"small", "ties", 350, Scale::small, {5}},
      {"small", "plain", 550, Scale::small, {30}},
      {"random", "plain", 250, Scale::medium, {1000}},
      {"random", "any_magnitude", 170, Scale::medium, {0, "shape: log"}},
      {"random", "full_range", 150, Scale::medium, {}},
      {"random", "few_values", 50, Scale::medium, {0, "shape: few"}},
      {"random", "rising", 25, Scale::medium, {1000, "order: ascending"}},
      {"random", "falling", 25, Scale::medium, {1000, "order: descending"}},
      {"large", "thousands", 3, Scale::thousands, {1000}},
      {"large", "full_range", 1, Scale::largest, {}},
      {"large",
       "upper_half_falling",
       1,
       Scale::largest,
       {0, "range: [max / 2, max], order: descending"}},
      {"growth", "random", 1, Scale::growing, {}},
      {"growth", "rising", 1, Scale::growing, {0, "order: ascending"}},
      {"growth", "ties", 1, Scale::growing, {3}}};
  return recipes;
}

Range counts_at(Scale scale, Range limits) {
  const std::int64_t small = std::min(limits.min + 9, std::max(limits.max / 2, limits.min + 3));
  switch (scale) {
    case Scale::least:
      return {limits.min, limits.min + 1};
    case Scale::tiny:
      return {limits.min, limits.min + 3};
    case Scale::small:
      return {limits.min + 2, small};
    case Scale::medium:
      return {small - 2, std::max(small + 2, std::min<std::int64_t>(limits.max / 8, 60))};
    case Scale::thousands:
      return {std::min<std::int64_t>(limits.max / 4, 1000),
              std::min<std::int64_t>(limits.max / 2, 3000)};
    default:
      return {limits.max, limits.max};
  }
}

std::string range_as_yaml(Range range) { return fmt::format("[{}, {}]", range.min, range.max); }

std::string count_recipe(const InstanceShape& shape, std::size_t f, Scale scale) {
  if (scale == Scale::growing) return "{}";
  Range counts = counts_at(scale, shape.fields[f].range);
  // A graph that is to have cycles needs more edges than vertices.
  if (shape.graph && shape.fields[shape.graph->from].length->field == f) counts.max *= 2;
  return range_as_yaml(counts);
}

std::string field_recipe(const InstanceShape& shape, std::size_t f, const DefaultRecipe& recipe) {
  const Field& field = shape.fields[f];
  if (is_count(shape, f)) return count_recipe(shape, f, recipe.scale);
  if (is_edge_end(shape, f) || field.prefix_free) return "{}";
  if (field.kind == FieldKind::number && recipe.scale == Scale::growing) {
    // Drawn anew at each size, it could pass for growth.
    if (!field.at_most) return f == shape.size_field() ? "{}" : "1000";
    return fmt::format("{{share_of: \"{}\", percent: 50}}",
                       shape.fields[field.at_most->field].name);
  }
  std::vector<std::string> keys;
  if (!recipe.numbers.keys.empty()) keys.push_back(recipe.numbers.keys);
  if (std::int64_t spread = recipe.numbers.spread; spread > 0) {
    // A single number is often a budget for several entries of a column.
    if (field.kind == FieldKind::number) spread *= 3;
    const std::int64_t low =
        field.range.clamp(field.range.max > 0 ? -spread / 2 : field.range.max - spread);
    keys.push_back(field.at_least ? "gap: " + range_as_yaml({0, spread})
                                  : "range: " + range_as_yaml({low, low + spread}));
  }
  return "{" + join(keys, ", ") + "}";
}

/// Faults in what is generated are reported at the instance that it was made from.
void place_at(Yaml& node, const Yaml& origin) {
  node.file = origin.file;
  node.line = origin.line;
  for (Yaml& child : node.children) place_at(child, origin);
}

std::string groups_as_yaml(const InstanceShape& shape, bool has_examples, bool has_growth) {
  const std::vector<std::pair<std::string, int>> points = {{"examples", 10},
                                                           {"edge", 15},
                                                           {"small", has_growth ? 25 : 30},
                                                           {"random", has_growth ? 20 : 25},
                                                           {"large", has_growth ? 15 : 20},
                                                           {"growth", 15}};
  std::string text;
  for (const auto& [group, worth] : points) {
    if (group == "growth" && !has_growth) continue;
    text += fmt::format("{}:\n  points: {}\n", group, worth);
    if (group == "examples" || group == "small") text += "  cpu_seconds: 2\n";
    if (group == "examples" && has_examples) continue;
    text += "  cases:\n";
    for (const DefaultRecipe& recipe : default_recipes()) {
      if (recipe.group != group) continue;
      text += fmt::format("    {}:\n      count: {}\n", recipe.name, recipe.count);
      for (std::size_t f = 0; f < shape.fields.size(); ++f) {
        text +=
            fmt::format("      \"{}\": {}\n", shape.fields[f].name, field_recipe(shape, f, recipe));
      }
    }
  }
  return text;
}

}  // namespace

void expand_default_groups(Yaml& document, const InstanceShape& shape) {
  const Yaml* wanted = document.find("default_groups");
  const Yaml* examples = document.find("examples");
  const Yaml* growth = document.find("growth");
  if (wanted == nullptr || !wanted->boolean()) {
    if (const Yaml* stray = examples != nullptr ? examples : growth) {
      stray->fail(
          fmt::format("`{}` at the top is for the default groups; put it in one of your "
                      "`groups`, or add `default_groups: true`",
                      stray->key));
    }
    return;
  }
  Yaml groups = Yaml::parse(groups_as_yaml(shape, examples != nullptr, growth != nullptr), "");
  groups.key = "groups";
  place_at(groups, document.at("instance"));
  const auto add_to = [&](const std::string& group, const Yaml& origin, const Yaml& entry) {
    Yaml addition = yaml_map("groups", {yaml_map(group, {})});
    place_at(addition, origin);
    addition.children[0].children = {entry};
    groups.merge(addition);
  };
  if (examples != nullptr) {
    Yaml cases = yaml_map("cases", {yaml_map("statement", {})});
    place_at(cases, *examples);
    Yaml input = *examples;
    input.key = "input";
    cases.children[0].children = examples->is_map() ? examples->children : std::vector{input};
    add_to("examples", *examples, cases);
  }
  if (growth != nullptr) add_to("growth", *growth, *growth);
  if (const Yaml* own = document.find("groups")) groups.merge(*own);
  for (const char* key : {"default_groups", "examples", "growth", "groups"}) document.erase(key);
  document.children.push_back(std::move(groups));
}

}  // namespace algograde
