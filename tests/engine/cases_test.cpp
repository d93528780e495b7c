#include <gmock/gmock.h>

#include "harness/cases/generator.hpp"
#include "harness/cases/shrinker.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/problem/model/instance_text.hpp"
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
  EXPECT_EQ(hash_of_group("wis", "1", 3), "18d79546e9c4b53c967c30040fd3d831");
  EXPECT_EQ(hash_of_group("fractional_knapsack", "1", 1), "bc39913e92fe9dc18f80dc49381066e1");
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
          cases += is_drawn ? recipe.count : generate(spec.instance, recipe, {}).size();
          if (is_drawn) largest = std::max(largest, recipe.fields[0].range.min);
        }
      }
      EXPECT_GE(cases, 2000U) << id;
      EXPECT_EQ(largest, spec.instance.fields[0].range.max) << id;
      EXPECT_EQ(spec.max_score(), 100) << id;
      EXPECT_THAT(names,
                  testing::ElementsAre("examples", "edge", "small", "random", "large", "growth"));
    }
  }
}

Instance shrunk(const Column& weights, const std::function<bool(const Column&)>& fails,
                int budget = 5000) {
  static const Spec spec = load_spec("wis");
  return shrink(spec.instance, {{{std::ssize(weights)}, weights}},
                {[&](const Instance& instance) { return --budget, fails(instance.column(1)); },
                 [&] { return budget > 0; }});
}

TEST(Shrinking, FindsTheFewestRowsAndThenTheSmallestNumbers) {
  const auto has_large_twins = [](Column column) {
    std::ranges::sort(column);
    std::erase_if(column, [](std::int64_t number) { return number < 170; });
    return std::ranges::adjacent_find(column) != column.end();
  };
  EXPECT_EQ(shrunk({5, 900'001, 3, 77, 900'001, 8}, has_large_twins).column(1), Column({170, 170}));
  EXPECT_EQ(shrunk(
                Column(3000, 999), [](const Column& column) { return column.size() > 1000; }, 200)
                .column(1),
            Column(1001, 0));
}

TEST(Shrinking, StopsAtItsBudget) {
  int tries = 0;
  shrunk(
      Column(50, 12345), [&](const Column&) { return ++tries, false; }, 7);
  EXPECT_EQ(tries, 7);
}

}  // namespace
}  // namespace algograde
