#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>
#include <set>

#include "harness/base/support/random.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cases/case_source.hpp"
#include "harness/cases/shrinking/shrink_tree.hpp"
#include "harness/cases/sizes.hpp"
#include "harness/problem/forms/instance_text.hpp"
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

bool is_strictly_rising(const Integers& column) {
  return std::ranges::adjacent_find(column, std::greater_equal()) == column.end();
}

bool each_is_below(const Integers& low, const Integers& high) {
  return std::ranges::equal(low, high, std::less());
}

bool reaches_all(std::int64_t vertices, const Integers& from, const Integers& to,
                 std::int64_t first) {
  std::set<std::int64_t> reached = {first};
  for (std::size_t before = 0; before != reached.size();) {
    before = reached.size();
    for (std::size_t e = 0; e < from.size(); ++e) {
      if (reached.contains(from[e]) || reached.contains(to[e])) reached.insert({from[e], to[e]});
    }
  }
  return std::ssize(reached) == vertices && *reached.rbegin() == first + vertices - 1;
}

bool is_simple_graph(const Integers& from, const Integers& to) {
  std::set<std::set<std::int64_t>> edges;
  for (std::size_t e = 0; e < from.size(); ++e) {
    if (from[e] != to[e]) edges.insert({from[e], to[e]});
  }
  return edges.size() == from.size();
}

bool is_simple_digraph(const Integers& from, const Integers& to) {
  std::set<std::pair<std::int64_t, std::int64_t>> arcs;
  for (std::size_t e = 0; e < from.size(); ++e) {
    if (from[e] != to[e]) arcs.emplace(from[e], to[e]);
  }
  return arcs.size() == from.size();
}

/// Along a cycle, the depths would rise for ever.
bool has_no_cycle(std::int64_t vertices, const Integers& from, const Integers& to) {
  Integers depth(vertices + 1);
  for (Integers before; before != depth && std::ranges::max(depth) < vertices;) {
    before = depth;
    for (std::size_t e = 0; e < from.size(); ++e)
      depth.at(to[e]) = std::max(depth.at(to[e]), depth.at(from[e]) + 1);
  }
  return std::ranges::max(depth) < vertices;
}

bool has_no_prefix(const Words& words) {
  return std::ranges::all_of(words, [&](const std::string& prefix) {
    return std::ranges::count_if(
               words, [&](const std::string& word) { return word.starts_with(prefix); }) == 1;
  });
}

bool keeps_nested_relations(const std::string& name, const Instance& instance) {
  const Items rows = instance[instance.size() - 1].items();
  const auto all_rows = [&](const auto& test) { return std::ranges::all_of(rows, test); };
  if (name == "matrix")
    return std::ssize(rows) == instance[0].integer() && all_rows([&](const Data& row) {
             return row.size() == static_cast<std::size_t>(instance[1].integer());
           });
  if (name == "ragged")
    return instance[1].cells() <= 400 && all_rows([&](const Data& row) {
             return is_strictly_rising(row.integers()) &&
                    (row.size() == 0 || row.integers().back() < instance[0].integer());
           });
  if (name == "records")
    return all_rows([&](const Data& row) {
      return row[0].integer() < row[1].integer() && std::ranges::count(rows, row) == 1;
    });
  if (name == "edge_records")
    return reaches_all(instance[0].integer(), column_of(instance, {2, 0}),
                       column_of(instance, {2, 1}), 0);
  if (name == "lines")
    return all_rows(
        [](const Data& line) { return trim(line.text()) == line.text() && line.size() <= 100; });
  std::int64_t total = 0;
  for (const Data& one : rows) total += one[0].integer();
  return total <= 300 &&
         all_rows([](const Data& one) { return std::ssize(one.column(1)) == one[0].integer(); });
}

/// Written apart from `violation_in`, which the generator and the shrinker rely on.
bool keeps_relations(const std::string& name, const Instance& instance) {
  if (std::ranges::count(kShapes.end() - kNestedShapes, kShapes.end(), name,
                         [](const auto& shape) { return shape.first; }) > 0)
    return keeps_nested_relations(name, instance);
  if (name == "code") return has_no_prefix(instance[2].words());
  const Type& record = spec_of_shape(name).instance.type;
  std::vector<Integers> f;
  for (const auto& [field, type] : record.parts) {
    const Data value = instance[f.size()];
    Integers& numbers =
        f.emplace_back(type.is(Type::Kind::text) ? type.letters_of(value.text()) : Integers());
    if (type.is_number()) numbers = {value.integer()};
    for (const Data& item : type.is(Type::Kind::list) ? value.items() : Items())
      numbers.push_back(type.item().to_number(item));
  }
  const std::int64_t n = f[0][0];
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

  if (name == "connected") return is_simple_graph(f[2], f[3]) && reaches_all(n, f[2], f[3], 0);
  if (name == "tree") return std::ssize(f[1]) == n - 1 && reaches_all(n, f[1], f[2], 1);
  if (name == "directed") return is_simple_digraph(f[2], f[3]) && f[4][0] <= n;
  if (name == "shuffled_dag") return has_no_cycle(n, f[2], f[3]);
  if (name == "acyclic")
    return each_is_below(f[3], f[4]) && each_is_below(f[4], Integers(f[4].size(), n));
  return f[1][0] <= n;
}

/// An optional recipe may give none.
std::vector<DrawnCase> draw_one(const Domain& domain, Recipe recipe, std::int64_t seed) {
  recipe.count = 1;
  return source_of(recipe, domain)->cases(Hash{std::to_string(seed)});
}

TEST(DefaultGroups, EveryRecipeCanBeMetAndThereAreTwoThousandCases) {
  for (const auto& [name, yaml] : kShapes) {
    const Spec& spec = spec_of_shape(name);
    const Domain domain(spec.instance);
    std::size_t cases = 0;
    for (const GroupSpec& group : spec.groups) {
      for (const Recipe& recipe : group.recipes) {
        cases += recipe.count;
        for (const std::int64_t size :
             group.growth ? growth_sizes(spec.instance, *group.growth) : Integers{1, 2, 3}) {
          const Recipe sized = group.growth ? with_size(recipe, spec.instance, size) : recipe;
          const std::vector<DrawnCase> drawn = draw_one(domain, sized, size);
          EXPECT_TRUE(drawn.empty() ? recipe.is_optional : keeps_relations(name, drawn[0].value()))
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
    const Domain domain(spec.instance);
    const std::vector<DrawnCase> trees =
        draw_one(domain, group.recipes[random.index(group.recipes.size())], seed);
    RC_PRE(!trees.empty());
    const DrawnCase& tree = trees[0];
    const Instance drawn = tree.value();
    RC_ASSERT(keeps_relations(name, drawn));
    RC_ASSERT(parse_instance(spec.instance, format_instance(spec.instance, drawn), "") == drawn);
    int tries = 0;
    const auto fails = [&](const Instance& candidate) {
      RC_ASSERT(keeps_relations(name, candidate));
      return random.index(3) == 0;
    };
    RC_ASSERT(shrink(tree, {fails, [&] { return ++tries < 200; }}).cells() <= drawn.cells());
  }
}

TEST(Shrinking, AConnectedGraphLosesVerticesToo) {
  const Spec& spec = spec_of_shape("connected");
  Recipe recipe = plain_recipe(spec.instance);
  recipe.slots[0].range = {12, 12};
  recipe.slots[1].range = {30, 30};
  const Domain domain(spec.instance);
  // Too rare for a fresh draw to meet, so only contracting edges can make it smaller.
  const Instance graph = draw_one(domain, recipe, 1).at(0).value().with(4, Integers(30, 77));
  const auto fails = [](const Instance& candidate) {
    return std::ranges::count(candidate.column(4), 77) >= 2;
  };
  const Instance least =
      shrink(shrink_tree(domain, graph, Changes::any), {fails, [] { return true; }});
  EXPECT_EQ(least[0].integer(), 3);
  EXPECT_EQ(least[1].integer(), 2);
}

}  // namespace
}  // namespace algograde::test
