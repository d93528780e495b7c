#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>
#include <set>

#include "harness/base/support/random.hpp"
#include "harness/cases/generator.hpp"
#include "harness/cases/shrinker.hpp"
#include "harness/problem/model/instance_text.hpp"
#include "tests/authoring/reading.hpp"
#include "tests/authoring/shapes.hpp"

namespace algograde::test {
namespace {

const Spec& spec_of_shape(const std::string& name) {
  static const std::map<std::string, Spec> specs = [] {
    std::map<std::string, Spec> all;
    for (const auto& [key, yaml] : kShapes)
      all[key] = spec_from(kHead + "answer: integer\ngrowth: n\n" + yaml);
    return all;
  }();
  return specs.at(name);
}

bool is_strictly_rising(const Column& column) {
  return std::ranges::adjacent_find(column, std::greater_equal()) == column.end();
}

bool each_is_below(const Column& low, const Column& high) {
  return std::ranges::equal(low, high, std::less());
}

bool reaches_all(std::int64_t vertices, const Column& from, const Column& to, std::int64_t first) {
  std::set<std::int64_t> reached = {first};
  for (std::size_t before = 0; before != reached.size();) {
    before = reached.size();
    for (std::size_t e = 0; e < from.size(); ++e) {
      if (reached.contains(from[e]) || reached.contains(to[e])) reached.insert({from[e], to[e]});
    }
  }
  return std::ssize(reached) == vertices && *reached.rbegin() == first + vertices - 1;
}

bool is_simple_graph(const Column& from, const Column& to) {
  std::set<std::set<std::int64_t>> edges;
  for (std::size_t e = 0; e < from.size(); ++e) {
    if (from[e] != to[e]) edges.insert({from[e], to[e]});
  }
  return edges.size() == from.size();
}

bool has_no_prefix(const Field& field, const Column& words) {
  return std::ranges::all_of(words, [&](std::int64_t prefix) {
    return std::ranges::count_if(words, [&](std::int64_t word) {
             return field.word_of(word).starts_with(field.word_of(prefix));
           }) == 1;
  });
}

/// Written apart from `InstanceShape::violation`, which the generator and the shrinker rely on.
bool keeps_relations(const std::string& name, const Instance& instance) {
  const std::vector<Column>& f = instance.fields;
  const std::int64_t n = instance.scalar(0);
  if (name == "intervals") return each_is_below(f[1], f[2]);
  if (name == "by_finish") return each_is_below(f[1], f[2]) && is_strictly_rising(f[2]);
  if (name == "rising" || name == "words") return std::ssize(f[1]) == n && is_strictly_rising(f[1]);
  if (name == "permutation") {
    const std::set numbers(f[1].begin(), f[1].end());
    return std::ssize(numbers) == n && *numbers.begin() == 1 && *numbers.rbegin() == n;
  }
  if (name == "dependent")
    return f[1][0] < n && std::ssize(f[3]) == n - 1 && std::ranges::max(f[3]) <= f[2][0];
  if (name == "strings") return f[3].size() <= f[2].size() && std::ranges::max(f[3]) <= 1;
  if (name == "code") return has_no_prefix(spec_of_shape(name).instance.fields[2], f[2]);
  if (name == "connected") return is_simple_graph(f[2], f[3]) && reaches_all(n, f[2], f[3], 0);
  if (name == "tree") return std::ssize(f[1]) == n - 1 && reaches_all(n, f[1], f[2], 1);
  if (name == "acyclic")
    return each_is_below(f[3], f[4]) && each_is_below(f[4], Column(f[4].size(), n));
  return f[1][0] <= n;
}

Instance draw_one(const InstanceShape& shape, Recipe recipe, int seed) {
  recipe.count = 1;
  return generate(shape, recipe, Hash{std::to_string(seed)})[0];
}

TEST(DefaultGroups, EveryRecipeCanBeMetAndThereAreTwoThousandCases) {
  for (const auto& [name, yaml] : kShapes) {
    const Spec& spec = spec_of_shape(name);
    std::size_t cases = 0;
    for (const GroupSpec& group : spec.groups) {
      for (const Recipe& recipe : group.recipes) {
        cases += recipe.count;
        for (const std::int64_t size :
             group.growth ? growth_sizes(spec.instance, *group.growth) : Column{1, 2, 3}) {
          const Recipe sized = group.growth ? with_size(recipe, spec.instance, size) : recipe;
          EXPECT_NO_THROW(EXPECT_TRUE(keeps_relations(name, draw_one(spec.instance, sized, size))))
              << name << " " << group.name << " " << recipe.name << " " << size;
        }
      }
    }
    EXPECT_GE(cases, 2000) << name;
  }
}

RC_GTEST_PROP(Relations, HoldInAllThatIsGeneratedOrTriedWhileShrinking, (int seed)) {
  Random random(seed);
  for (int round = 0; round < 2; ++round) {
    const std::string name = kShapes[random.index(kShapes.size())].first;
    const Spec& spec = spec_of_shape(name);
    const GroupSpec& group = spec.groups[random.index(4)];
    const Instance drawn =
        draw_one(spec.instance, group.recipes[random.index(group.recipes.size())], seed);
    RC_ASSERT(keeps_relations(name, drawn));
    RC_ASSERT(parse_instance(spec.instance, format_instance(spec.instance, drawn), "") == drawn);
    int tries = 0;
    const auto fails = [&](const Instance& candidate) {
      RC_ASSERT(keeps_relations(name, candidate));
      return random.index(3) == 0;
    };
    RC_ASSERT(shrink(spec.instance, drawn, {fails, [&] { return ++tries < 200; }}).cells() <=
              drawn.cells());
  }
}

TEST(Shrinking, AConnectedGraphLosesVerticesToo) {
  const Spec& spec = spec_of_shape("connected");
  Recipe recipe = plain_recipe(spec.instance);
  recipe.fields[0].range = {12, 12};
  recipe.fields[1].range = {30, 30};
  Instance graph = draw_one(spec.instance, recipe, 1);
  // Too rare for a fresh draw to meet, so only contracting edges can make it smaller.
  for (std::int64_t& weight : graph.fields[4]) weight = 77;
  const auto fails = [](const Instance& candidate) {
    return std::ranges::count(candidate.column(4), 77) >= 2;
  };
  const Instance least = shrink(spec.instance, graph, {fails, [] { return true; }});
  EXPECT_EQ(least.scalar(0), 3);
  EXPECT_EQ(least.scalar(1), 2);
}

}  // namespace
}  // namespace algograde::test
