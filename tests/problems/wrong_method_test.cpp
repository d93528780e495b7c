#include <gmock/gmock.h>

#include <map>
#include <set>

#include "harness/base/support/text.hpp"
#include "tests/problems/instances.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostRuns = 1000;

const WrongMethod& variant_of(const BuiltInProblem& problem, const std::string& id,
                              std::size_t variant) {
  for (const WrongMethod& method : problem.wrong_methods) {
    if (method.id == id && variant-- == 0) return method;
  }
  throw std::invalid_argument("no such variant of " + id);
}

/// The values that a method reaches under all tie-breaks.
std::set<double> outcomes(const std::string& problem_id, const std::string& id,
                          const Instance& instance, std::size_t variant = 0) {
  const BuiltInProblem& problem = built_in(problem_id);
  std::set<double> values;
  const auto note = [&](const Answer& answer, const MethodRun&) {
    values.insert(as_real(problem.value_of(instance, answer)));
    return true;
  };
  EXPECT_TRUE(for_each_outcome(variant_of(problem, id, variant), instance, {}, kMostRuns, note));
  return values;
}

std::string story_of(const std::string& problem_id, const std::string& id, const Instance& instance,
                     const IndexBase& base = {}) {
  MethodRun run({}, base);
  variant_of(built_in(problem_id), id, 0).run(instance, run);
  return join(run.story(), "; ");
}

using Values = std::set<double>;

TEST(WrongMethods, HaveTheDocumentedIds) {
  const std::map<std::string, std::set<std::string>> expected = {
      {"huffman", {"shannon_fano", "fixed_length", "merges_largest", "no_reinsert"}},
      {"wis", {"heaviest_first", "odd_or_even"}},
      {"optimal_bst", {"heaviest_root", "middle_root", "balanced_weight"}},
      {"fractional_knapsack",
       {"by_value", "by_weight", "whole_items_only", "integer_ratio", "inverted_ratio"}},
      {"scheduling",
       {"by_difference", "by_weight", "by_length", "integer_ratio", "inverted_ratio"}}};
  for (const auto& [problem, ids] : expected) {
    std::set<std::string> found;
    for (const WrongMethod& method : built_in(problem).wrong_methods) found.insert(method.id);
    EXPECT_EQ(found, ids);
  }
}

TEST(WrongMethods, AreAlwaysLegalNeverBetterAndSometimesWorse) {
  for (const BuiltInProblem& problem : built_in_problems()) {
    for (const WrongMethod& method : problem.wrong_methods) {
      SCOPED_TRACE(problem.id + " " + method.id);
      Random random(1);
      bool beaten = false;
      for (std::size_t trial = 0; trial < 120; ++trial) {
        const std::int64_t most = Integers{0, 3, 9, 30, 1'000'000'000'000}[trial % 5];
        const Instance instance = random_instance(problem, random.between(1, 8), most, random);
        const Value best = problem.best_value(instance);
        for_each_outcome(method, instance, {}, 10, [&](const Answer& answer, const MethodRun& run) {
          EXPECT_EQ(problem.why_illegal(instance, answer, {}), std::nullopt);
          const Value value = problem.value_of(instance, answer);
          if (values_agree(value, best)) return true;
          beaten = true;
          EXPECT_EQ(value > best, problem.goal == Goal::least);
          EXPECT_FALSE(run.story().empty());
          return true;
        });
      }
      EXPECT_TRUE(beaten);
    }
  }
}

TEST(WrongMethods, Huffman) {
  EXPECT_EQ(outcomes("huffman", "shannon_fano", weighted({14, 7, 5, 5, 4})), (Values{77, 79}));
  EXPECT_EQ(outcomes("huffman", "shannon_fano", weighted({8, 7, 3, 2}), 1), Values{40});
  EXPECT_EQ(outcomes("huffman", "shannon_fano", weighted({6, 5, 5, 4, 4}), 2), Values{56});
  EXPECT_EQ(outcomes("huffman", "fixed_length", weighted({60, 25, 10, 5})), Values{200});
  EXPECT_THAT(outcomes("huffman", "fixed_length", weighted({60, 25, 10, 5}), 1),
              testing::IsSupersetOf({300, 800, 3200}));
  EXPECT_EQ(outcomes("huffman", "merges_largest", weighted({1, 2, 3})), Values{11});
  EXPECT_EQ(outcomes("huffman", "no_reinsert", weighted({1, 1, 1, 1})), Values{9});
  EXPECT_EQ(outcomes("huffman", "no_reinsert", weighted({1, 1, 1, 9}), 1), Values{24});
}

TEST(WrongMethods, Wis) {
  EXPECT_EQ(outcomes("wis", "heaviest_first", weighted({1, 4, 5, 4})), Values{6});
  EXPECT_EQ(outcomes("wis", "heaviest_first", weighted({1, 1, 1})), (Values{1, 2}));
  EXPECT_EQ(outcomes("wis", "odd_or_even", weighted({5, 1, 2, 5})), Values{7});
  EXPECT_EQ(outcomes("wis", "odd_or_even", weighted({1, 9}), 1), Values{1});
  EXPECT_EQ(outcomes("wis", "odd_or_even", weighted({9}), 2), Values{0});
}

TEST(WrongMethods, OptimalBst) {
  EXPECT_EQ(outcomes("optimal_bst", "heaviest_root", weighted({1, 10, 8, 9})), Values{54});
  EXPECT_EQ(outcomes("optimal_bst", "middle_root", weighted({1, 10})), Values{21});
  EXPECT_EQ(outcomes("optimal_bst", "middle_root", weighted({10, 1}), 1), Values{21});
  EXPECT_EQ(outcomes("optimal_bst", "balanced_weight", weighted({5, 1, 5})), Values{21});
  EXPECT_EQ(outcomes("optimal_bst", "balanced_weight", weighted({1, 10}), 1), Values{21});
  EXPECT_EQ(outcomes("optimal_bst", "balanced_weight", weighted({10, 1}), 2), Values{21});
}

TEST(WrongMethods, FractionalKnapsack) {
  const std::string id = "fractional_knapsack";
  const Instance instance = sack(8, {15, 16, 14, 1}, {5, 8, 6, 2});
  EXPECT_EQ(outcomes(id, "by_value", instance), Values{16});
  EXPECT_THAT(outcomes(id, "by_weight", instance),
              testing::ElementsAre(testing::DoubleEq(16 + 14.0 / 6)));
  EXPECT_EQ(outcomes(id, "inverted_ratio", instance), Values{13});
  EXPECT_EQ(outcomes(id, "integer_ratio", instance), (Values{21, 22}));
  EXPECT_EQ(outcomes(id, "whole_items_only", instance, 0), Values{16});
  EXPECT_EQ(outcomes(id, "whole_items_only", instance, 1), Values{15});
  EXPECT_EQ(outcomes(id, "whole_items_only", sack(10, {12, 9, 9}, {6, 5, 5}), 2), Values{18});
}

TEST(WrongMethods, Scheduling) {
  const Instance instance = jobs({3, 1}, {5, 2});  // 22 in this order, 23 in the other
  EXPECT_EQ(outcomes("scheduling", "by_difference", instance), Values{23});
  EXPECT_EQ(outcomes("scheduling", "by_weight", instance), Values{22});
  EXPECT_EQ(outcomes("scheduling", "by_length", instance), Values{23});
  EXPECT_EQ(outcomes("scheduling", "inverted_ratio", instance), Values{23});
  EXPECT_EQ(outcomes("scheduling", "integer_ratio", instance), (Values{22, 23}));
  EXPECT_EQ(outcomes("scheduling", "integer_ratio", instance, 1), Values{22});
}

TEST(WrongMethods, DoNotTryEveryOrderOfEqualRows) {
  EXPECT_EQ(outcomes("scheduling", "by_weight", jobs(Integers(12, 1), Integers(12, 1))),
            Values{78});
}

TEST(WrongMethods, TellWhatTheyDo) {
  EXPECT_EQ(story_of("wis", "heaviest_first", weighted({2, 3, 2})), "takes 3 and blocks 2 + 2");
  EXPECT_EQ(story_of("huffman", "merges_largest", weighted({1, 2, 3})), "merges 3 + 2, then 5 + 1");
  EXPECT_EQ(story_of("huffman", "shannon_fano", weighted({1, 2, 3})), "splits 3 from 2 + 1");
  EXPECT_EQ(story_of("optimal_bst", "heaviest_root", weighted({1, 10, 8, 9}), {1}),
            "makes key 2 (weight 10) the root; roots keys 3 to 4 at key 4 (weight 9)");
  EXPECT_EQ(story_of("fractional_knapsack", "by_value", sack(1, {2, 3}, {1, 4})),
            "fills the sack with 1/4 of item 1 (value 3, weight 4)");
  EXPECT_EQ(story_of("scheduling", "by_difference", jobs({3, 1}, {5, 2})),
            "runs job 1 (1 - 2 = -1), then job 0 (3 - 5 = -2)");
}

}  // namespace
}  // namespace algograde
