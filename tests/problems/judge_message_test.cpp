#include <gmock/gmock.h>

#include <numeric>

#include "tests/problems/instances.hpp"

namespace algograde {
namespace {

using testing::HasSubstr;

std::string convention_noted(const std::string& id, const Instance& instance, const Value& given) {
  return built_in(id).other_convention(instance, given).value_or("");
}

TEST(HuffmanJudge, SaysWhatIsWrong) {
  const auto say = [](const Words& code) { return judged("huffman", weighted({5, 2, 1}), code); };
  EXPECT_EQ(say({"1", "01", "00"}), "");
  EXPECT_EQ(say({"011", "1", "01"}), "01 is a prefix of 011.");
  EXPECT_EQ(say({"01", "1", "01"}), "Symbols 0 and 2 share the codeword 01.");
  EXPECT_EQ(say({"0", "", "1"}), "The codeword of symbol 1 is empty.");
  EXPECT_EQ(say({"0", "10", "12"}),
            "The codeword of symbol 2 is \"12\", whose character 2 is neither 0 nor 1.");
  EXPECT_EQ(say({"00", "01", "1"}), "Your code costs 15; the best costs 11.");
  EXPECT_THAT(judged("huffman", weighted({5}), Words{""}),
              HasSubstr("a lone symbol needs one bit"));
}

TEST(HuffmanJudge, QuotesHostileCodewordsBrieflyAndSafely) {
  const std::string huge(1'000'000, '0');
  const auto say = [](const Words& code) { return judged("huffman", weighted({1, 1}), code); };
  EXPECT_EQ(say({huge + "1", huge}),
            "The codeword of symbol 1 (1,000,000 bits) is a prefix of that of symbol 0 (1,000,001 "
            "bits).");
  EXPECT_LT(say({huge, huge}).size(), 150);
  EXPECT_LT(say({"1", huge + "x"}).size(), 150);
  EXPECT_THAT(say({"1", std::string("0\x1b\0\xff", 4)}), HasSubstr(R"("0\x1b\x00\xff")"));
}

TEST(WisJudge, SaysWhatIsWrong) {
  const auto say = [](const Integers& set, const IndexBase& base = {}) {
    return judged("wis", weighted({2, 3, 2, 0}), set, base);
  };
  EXPECT_EQ(say({2, 0}), "");
  EXPECT_EQ(say({3, 0, 2}), "Indices 2 and 3 are adjacent.");
  EXPECT_EQ(say({3, 0, 2}, {1}), "Indices 3 and 4 are adjacent.");
  EXPECT_EQ(say({1, 3, 1}), "Index 1 appears more than once.");
  EXPECT_EQ(say({1}), "Your set weighs 3; the best weighs 4.");
  EXPECT_EQ(say({}), "Your set weighs 0; the best weighs 4.");
}

TEST(BstJudge, SaysWhatIsWrong) {
  const auto say = [](const Integers& parents, const IndexBase& base = {}) {
    return judged("optimal_bst", weighted({1, 10, 8, 9}), parents, base);
  };
  EXPECT_EQ(say({1, 2, -1, 2}), "");
  EXPECT_EQ(say({1, -1, 3, 1}), "Your tree costs 54; the best costs 49.");
  EXPECT_EQ(say({0, 0, 0, 0}), "No key has the parent -1, so your tree has no root.");
  EXPECT_EQ(say({-1, 0, -1, 2}, {1}),
            "Keys 1 and 3 both have the parent -1, but a tree has one root.");
  EXPECT_EQ(say({-1, 2, 2, 0}), "Key 2 is its own parent.");
  EXPECT_EQ(say({-1, 3, 3, 2}),
            "Key 2 is its own ancestor: its parents lead back to it in 2 steps.");
  EXPECT_EQ(say({2, 2, -1, 2}), "Keys 0 and 1 are both the left child of key 2.");
  EXPECT_EQ(say({2, -1, 1, 2}),
            "Key 0 is in the right subtree of key 1, where only larger keys belong.");
  EXPECT_EQ(say({1, 2, -1, 1}),
            "Key 3 is in the left subtree of key 2, where only smaller keys belong.");
}

TEST(BstJudge, FollowsALongChainOrCycleWithoutRecursion) {
  constexpr std::int64_t kKeys = 200'000;
  const BuiltInProblem& problem = built_in("optimal_bst");
  const Instance instance = weighted(Integers(kKeys, 1));
  Integers parents(kKeys);
  std::iota(parents.begin(), parents.end(), -1);
  EXPECT_EQ(problem.why_illegal(instance, parents, {}), std::nullopt);
  EXPECT_EQ(to_decimal(problem.value_of(instance, parents)), "20000100000");
  parents[1] = kKeys - 1;
  EXPECT_THAT(problem.why_illegal(instance, parents, {}).value_or(""),
              HasSubstr("in 199999 steps"));
}

TEST(KnapsackJudge, SaysWhatIsWrong) {
  const auto say = [](const Reals& fractions) {
    return judged("fractional_knapsack", sack(10, {500, 4}, {30, 4}), fractions);
  };
  EXPECT_EQ(say({0.333333333333, 0}), "");
  EXPECT_EQ(say({0.2, 1}), "Your load is worth 104; the best is worth 166.666666666667.");
  EXPECT_THAT(say({0.33333, 0}), HasSubstr("digits were lost"));
  EXPECT_THAT(say({0.33334, 0}), HasSubstr("digits were lost"));
  EXPECT_EQ(say({0.5, 0}), "Your load weighs 15; the capacity is 10.");
  EXPECT_EQ(say({0, 1.5}), "The fraction of item 1 is 1.5; it must be from 0 to 1.");
  EXPECT_EQ(say({-1e300, 0}), "The fraction of item 0 is -1e+300; it must be from 0 to 1.");
}

TEST(KnapsackJudge, ToleratesRoundingAndNoMore) {
  const auto say = [](const Instance& instance, const Reals& fractions) {
    return judged("fractional_knapsack", instance, fractions);
  };
  EXPECT_EQ(say(sack(3, {3, 0}, {3, 1}), {1 + 2e-10, -2e-10}), "");
  EXPECT_THAT(say(sack(3, {3, 0}, {3, 1}), {1 + 5e-9, 0}), HasSubstr("must be from 0 to 1"));
  EXPECT_THAT(say(sack(3, {3, 0}, {3, 1}), {1, -5e-9}), HasSubstr("must be from 0 to 1"));
  EXPECT_EQ(say(sack(1000, {1}, {2000}), {0.5000004}), "");
  EXPECT_THAT(say(sack(1000, {1}, {2000}), {0.5000006}), HasSubstr("the capacity is 1000"));
}

TEST(KnapsackJudge, NegativeSlackMakesNoRoom) {
  // What `left -= fraction * weight` can leave over in a right solution is within the slack.
  const Instance instance = sack(0, Integers(101, 0), Integers(101, 1'000'000));
  Reals fractions(101, -2e-10);
  fractions[0] = 1e-10;
  EXPECT_THAT(judged("fractional_knapsack", instance, fractions), HasSubstr("the capacity is 0"));
}

TEST(SchedulingJudge, SaysWhatIsWrong) {
  const auto say = [](const Integers& order) {
    return judged("scheduling", jobs({2, 6, 5, 4, 2}, {5, 4, 10, 8, 3}), order);
  };
  EXPECT_EQ(say({1, 4, 2, 3, 0}), "");
  EXPECT_EQ(say({1, 4, 3, 2, 0}), "");
  EXPECT_EQ(say({4, 1, 2, 3, 0}), "Your schedule costs 293; the best costs 283.");
  EXPECT_EQ(say({1, 4, 2, 2, 0}), "Job 2 runs twice, and job 3 never runs.");
  EXPECT_EQ(say({0, 0, 0, 0, 0}), "Job 0 runs 5 times, and job 1 never runs.");
}

TEST(SchedulingJudge, SeesADifferenceOfOnePast64Bits) {
  const std::int64_t k = 999'999'999'998;
  const Instance instance = jobs({k + 2, k + 1}, {k + 1, k});
  EXPECT_EQ(judged("scheduling", instance, Integers{1, 0}), "");
  EXPECT_THAT(judged("scheduling", instance, Integers{0, 1}), HasSubstr("Your schedule costs"));
}

TEST(OtherConventions, AreNamedAndOtherValuesAreNot) {
  const Instance keys = weighted({25, 10, 5, 20, 40});
  EXPECT_THAT(convention_noted("optimal_bst", keys, Int128{100}),
              HasSubstr("too little by the sum of the weights, 100"));
  EXPECT_THAT(convention_noted("optimal_bst", keys, Int128{300}), HasSubstr("too much by the sum"));
  EXPECT_THAT(convention_noted("optimal_bst", keys, Int128{2}), HasSubstr("average depth"));
  EXPECT_THAT(convention_noted("optimal_bst", weighted({1, 10, 8, 9}), Int128{70}),
              HasSubstr("two comparisons"));
  EXPECT_EQ(convention_noted("optimal_bst", keys, Int128{201}), "");
  EXPECT_EQ(convention_noted("optimal_bst", weighted({0}), Int128{0}), "");

  EXPECT_THAT(convention_noted("huffman", weighted({60, 25, 10, 5}), Int128{255}),
              HasSubstr("too much by the sum"));
  EXPECT_EQ(convention_noted("huffman", weighted({60, 25, 10, 5}), Int128{200}), "");
  EXPECT_THAT(convention_noted("scheduling", jobs({3, 1}, {2, 5}), Int128{2}),
              HasSubstr("start time"));
  EXPECT_EQ(convention_noted("scheduling", jobs({3, 1}, {2, 5}), Int128{3}), "");

  const Instance third = sack(10, {500}, {30});
  EXPECT_THAT(convention_noted("fractional_knapsack", third, 166.67),
              HasSubstr("2 decimal places"));
  EXPECT_THAT(convention_noted("fractional_knapsack", sack(1, {400'000}, {3}), 133333.0),
              HasSubstr("6 significant digits"));
  EXPECT_EQ(convention_noted("fractional_knapsack", third, 166.5), "");
}

TEST(LargestIntermediate, IsWhatAUsualSolutionForms) {
  const auto largest = [](const std::string& id, const Instance& instance) {
    return to_decimal(built_in(id).largest_intermediate(instance));
  };
  EXPECT_EQ(largest("huffman", weighted({60, 25, 10, 5})), "100");
  EXPECT_EQ(largest("wis", weighted({1, 4, 5, 4})), "8");
  EXPECT_EQ(largest("optimal_bst", weighted({1, 10})), "21");
  EXPECT_EQ(largest("fractional_knapsack", sack(5'000'000'000, {2}, {3})), "5000000000");
  EXPECT_EQ(largest("fractional_knapsack", sack(1, {20, 1}, {1, 30})), "600");
  EXPECT_EQ(largest("scheduling", jobs({20, 1}, {1, 30})), "600");
}

}  // namespace
}  // namespace algograde
