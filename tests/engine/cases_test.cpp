#include <gmock/gmock.h>

#include "harness/cases/shrinking/shrink_tree.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/spec/bundled_problems.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

std::string hash_of_group(const std::string& id, const std::string& seed, std::size_t group) {
  const Problem problem(load_spec(id), seed);
  Hash hash;
  for (const Case& one : problem.cases(group))
    hash.add(format_instance(problem.spec().instance, one.instance));
  return hash.hex();
}

TEST(Cases, AreTheSameOnEveryMachine) {
  EXPECT_EQ(hash_of_group("wis", "1", 3), "1363db25af264b2207678b7271af31db");
  EXPECT_EQ(hash_of_group("fractional_knapsack", "1", 1), "5f58b7e7cccc5eb8fce3daf208586a5e");
  EXPECT_NE(hash_of_group("wis", "2", 1), hash_of_group("wis", "1", 1));
}

TEST(Cases, EachProblemHasTwoThousandUpToItsLimitsAndIsWorthOneHundred) {
  for (const std::string& core : default_problem_ids()) {
    for (const std::string& id : {core, core + "_value"}) {
      const Spec spec = load_spec(id);
      std::size_t cases = 0;
      std::int64_t largest = 0;
      std::vector<std::string> names;
      for (const GroupSpec& group : spec.groups) {
        names.push_back(group.name);
        for (const Recipe& recipe : group.recipes) {
          const bool is_drawn = recipe.kind == Recipe::Kind::drawn;
          cases +=
              is_drawn ? recipe.count : source_of(recipe, Domain(spec.instance))->cases({}).size();
          if (is_drawn) largest = std::max(largest, recipe.slots[0].range.min);
        }
      }
      EXPECT_GE(cases, 2000U) << id;
      EXPECT_EQ(largest, spec.instance.sizes().max) << id;
      EXPECT_EQ(spec.max_score(), 100) << id;
      EXPECT_THAT(names,
                  testing::ElementsAre("examples", "edge", "small", "random", "large", "growth"));
    }
  }
}

TEST(Cases, OnlyEdgeHasTheLeastSize) {
  for (const char* id : {"huffman", "wis_value", "scheduling", "fractional_knapsack", "optimal_bst",
                         "inversions", "knapsack_01", "interval_scheduling"}) {
    const Problem problem(load_spec(id), "1");
    const Spec& spec = problem.spec();
    for (std::size_t group = 0; group < 4; ++group) {
      const bool has_least = std::ranges::any_of(problem.cases(group), [&](const Case& one) {
        return spec.instance.size_of(one.instance) == spec.instance.sizes().min;
      });
      EXPECT_EQ(has_least, spec.groups[group].name == "edge") << id << spec.groups[group].name;
    }
  }
}

Instance shrunk(const Integers& weights, const std::function<bool(const Integers&)>& fails,
                int budget = 5000) {
  static const Domain domain(load_spec("wis").instance);
  return shrink(shrink_tree(domain, Items{weights.size(), weights}, Changes::any),
                {[&](const Instance& instance) { return --budget, fails(instance.column(1)); },
                 [&] { return budget > 0; }});
}

TEST(Shrinking, FindsTheFewestRowsAndThenTheSmallestNumbers) {
  const auto has_large_twins = [](Integers column) {
    std::ranges::sort(column);
    std::erase_if(column, [](std::int64_t number) { return number < 170; });
    return std::ranges::adjacent_find(column) != column.end();
  };
  EXPECT_EQ(shrunk({5, 900'001, 3, 77, 900'001, 8}, has_large_twins).column(1),
            Integers({170, 170}));
  EXPECT_EQ(
      shrunk(
          Integers(3000, 999), [](const Integers& column) { return column.size() > 1000; }, 200)
          .column(1),
      Integers(1001, 0));
}

/// The text of the simplest input that still fails.
std::string shrunk_text(const Domain& domain, const char* text,
                        const std::function<bool(const Instance&)>& fails,
                        Changes changes = Changes::any) {
  return format_instance(
      domain.shape, shrink(shrink_tree(domain, parse_instance(domain.shape, text, ""), changes),
                           {fails, [] { return true; }}));
}

TEST(Shrinking, AMatrixLosesRowsAndColumns) {
  const auto has_wall = [](const Instance& grid) {
    return std::ranges::count_if(grid[2].items(), [](const Data& row) {
             return std::ranges::max(row.integers()) >= 500;
           }) >= 2;
  };
  EXPECT_EQ(shrunk_text(Domain(load_spec("grid_path").instance), "3 3  1 700 2  3 4 5  6 900 7",
                        has_wall),
            "2 1\n500\n500\n");
}

TEST(Shrinking, RealsLoseTheirDecimalPlaces) {
  const auto is_far_out = [](const Instance& points) { return points[1][0][0].real() > 700.5; };
  EXPECT_EQ(shrunk_text(Domain(load_spec("closest_pair").instance), "9123.457 -3.25  1.001 8  5 5",
                        is_far_out),
            "701 0\n0 0\n");
}

TEST(Shrinking, ATreeStaysATreeAndLosesItsInnerNodes) {
  Domain domain(load_spec("tree_height").instance);
  const auto height = [](const Instance& tree) {
    std::int64_t most = 0;
    for (std::int64_t node = 0; node < tree[0].integer(); ++node) {
      std::int64_t steps = 0;
      for (std::int64_t at = node; at != -1 && steps < 100; at = tree.column(1)[at]) ++steps;
      most = std::max(most, steps);
    }
    return most;
  };
  domain.rule = [&](const Instance& tree) {
    return std::ranges::count(tree.column(1), -1) == 1 && height(tree) < 100
               ? std::nullopt
               : std::optional<std::string>("no tree");
  };
  // Too deep for a fresh draw.
  const auto is_deep = [&](const Instance& tree) {
    EXPECT_FALSE(domain.rule(tree));
    return height(tree) >= 8;
  };
  EXPECT_THAT(shrunk_text(domain, "14  5 0 9 2 3 7 1 -1 6 8 4 7 7 0", is_deep),
              testing::StartsWith("8\n"));
}

TEST(Shrinking, WhereTheDomainIsNotKnownOnlyWholeInstancesGo) {
  const auto has_heavy = [](const Instance& input) {
    return std::ranges::any_of(input[1].items(),
                               [](const Data& one) { return one.column(3)[0] > 5; });
  };
  EXPECT_EQ(shrunk_text(Domain(load_spec("weighted_intervals").instance),
                        "2  1 0 1 1  2 3 4 9 5 6 7", has_heavy, Changes::whole_instances),
            "1\n2\n3 4 9\n5 6 7\n");
}

TEST(Shrinking, StopsAtItsBudget) {
  int tries = 0;
  shrunk(
      Integers(50, 12345), [&](const Integers&) { return ++tries, false; }, 7);
  EXPECT_EQ(tries, 7);
}

}  // namespace
}  // namespace algograde
