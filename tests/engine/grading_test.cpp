#include <gmock/gmock.h>

#include <cmath>

#include "harness/base/support/error.hpp"
#include "harness/grading/engine/growth.hpp"
#include "harness/grading/judges/judge.hpp"
#include "harness/grading/result/lateness.hpp"
#include "harness/grading/result/result_json.hpp"
#include "harness/grading/result/student_view.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "harness/report/formats/formats.hpp"

namespace algograde {
namespace {

using testing::HasSubstr;
using testing::Not;

bool is_too_steep(double allowed, const std::function<double(double)>& work) {
  Growth::Series series;
  for (std::int64_t size = 125; size <= 16'000; size *= 2) {
    series.sizes.push_back(size);
    series.work.push_back(work(static_cast<double>(size)));
  }
  return excessive_exponent(series, allowed, Work::steps).has_value();
}

TEST(GrowthRule, ForgivesLogarithmsConstantsAndOneJump) {
  EXPECT_FALSE(is_too_steep(1, [](double n) { return 50 * n * std::log2(n) * std::log2(n); }));
  EXPECT_FALSE(is_too_steep(1, [](double n) { return 1e9 + 1e4 * n; }));
  EXPECT_FALSE(is_too_steep(1, [](double n) { return n * (n > 10'000 ? 900 : 100); }));
}

TEST(GrowthRule, CatchesAHigherPowerBehindAFixedCost) {
  EXPECT_TRUE(is_too_steep(1, [](double n) { return 1e9 + n * n / 50 + 20 * n; }));
  EXPECT_TRUE(is_too_steep(1, [](double n) { return 10 * n * std::sqrt(n); }));
  EXPECT_TRUE(is_too_steep(3, [](double n) { return std::pow(n, 4); }));
}

TEST(GrowthRule, ForgivesTimesThatOutgrowTheCachesButNotASquare) {
  const std::vector<std::int64_t> sizes = {4000, 8000, 16'000, 32'000, 64'000};
  EXPECT_FALSE(excessive_exponent({"", sizes, {0.02, 0.045, 0.1, 0.29, 0.85}}, 1, Work::seconds));
  EXPECT_FALSE(excessive_exponent({"", sizes, {0.02, 0.04, 0.08, 0.26, 0.85}}, 1, Work::seconds));
  EXPECT_TRUE(excessive_exponent({"", sizes, {0.01, 0.03, 0.1, 0.35, 1.3}}, 1, Work::seconds));
}

TEST(GrowthRule, CatchesASquareThatIsQuickAndCountsMovedEntries) {
  const Integers sizes = {12'500, 25'000, 50'000, 100'000, 200'000};
  EXPECT_TRUE(excessive_exponent({"", sizes, {0.002, 0.005, 0.016, 0.06, 0.23}}, 1, Work::seconds));
  EXPECT_FALSE(excessive_exponent({"", sizes, {0.01, 0.02, 0.04, 0.09, 0.3}}, 1, Work::seconds));
  EXPECT_TRUE(excessive_exponent({"", sizes, {4e7, 16e7, 64e7, 256e7, 1024e7}}, 1, Work::moves));
  EXPECT_FALSE(excessive_exponent({"", sizes, {4e6, 9e6, 19e6, 41e6, 88e6}}, 1, Work::moves));
}

TEST(GrowthRule, JudgesTimedCallsOverFourDoublingsToo) {
  const Integers sizes = {12'500, 25'000, 50'000, 100'000, 200'000};
  const Growth::Series with_a_flat_step{"", sizes, {0.02, 0.06, 0.2, 0.46, 1.6}};
  EXPECT_FALSE(excessive_exponent(with_a_flat_step, 1, Work::seconds));
  EXPECT_TRUE(excessive_exponent(with_a_flat_step, 1, Work::seconds_of_calls));
  EXPECT_FALSE(
      excessive_exponent({"", sizes, {0.04, 0.08, 0.17, 0.45, 1.2}}, 1, Work::seconds_of_calls));
  EXPECT_FALSE(
      excessive_exponent({"", sizes, {0.005, 0.05, 0.2, 0.42, 0.9}}, 1, Work::seconds_of_calls));
}

TEST(Judge, JudgesInTheSpecsIndexBase) {
  const Spec spec =
      read_spec(Yaml::parse("format: 1\nextends: optimal_bst\nindex_base: 1\n", "hw.yaml"));
  const auto judge = make_judge(spec);
  const Instance instance = Items{4, Integers{1, 10, 8, 9}};
  const Worth best = Value(Int128{49});
  EXPECT_EQ(judge->solve(instance), Answer(Integers{2, 3, -1, 3}));
  EXPECT_EQ(judge->why_wrong(instance, Integers{2, 3, -1, 3}, best), std::nullopt);
  EXPECT_EQ(judge->why_wrong(instance, Integers{2, -1, 4, 2}, best),
            "Your tree costs 54; the best costs 49.");
  EXPECT_THAT(*judge->why_wrong(instance, Integers{0, -1, 4, 2}, best), HasSubstr("from 1 to 4"));
}

TEST(Judge, ALegalAnswerThatBeatsItIsOurFault) {
  const Spec spec = load_spec("wis");
  EXPECT_THROW(
      make_judge(spec)->why_wrong(Items{3, Integers{2, 3, 2}}, Integers{0, 2}, Value(Int128{3})),
      GraderFault);
}

TEST(Judge, TheKnapsackHasAToleranceAndNaNIsNeverWithinIt) {
  const Spec spec = load_spec("fractional_knapsack_value");
  const auto judge = make_judge(spec);
  const Instance instance = Items{1, 10, Integers{500}, Integers{30}};
  const Worth best = Value(500.0 / 3);
  EXPECT_EQ(judge->why_wrong(instance, 166.6667, best), std::nullopt);
  EXPECT_NE(judge->why_wrong(instance, 166.667, best), std::nullopt);
  EXPECT_THAT(*judge->why_wrong(instance, std::nan(""), best), HasSubstr("NaN"));
}

Result result_with(Visibility visibility) {
  const Counterexample example{
      "1\n4242\n", "0\n", "1\n0\n", "Lost 4242.", false, "saw 4242\n", Place{"wis.cpp", 3, "x"}};
  ProblemResult problem{
      .id = "wis", .file = "wis.cpp", .diagnoses = {{"odd_or_even", "On 4242.", "b"}}};
  problem.groups = {{"a", Verdict::pass, 60, 60, 5},
                    {"b", Verdict::wrong_answer, 0, 40, 2, visibility, "", example,
                     Growth{"n", 1, "n", true, {{"random", {1, 2}, {0.5, 1}}}}}};
  problem.groups[1].other_failures = {{Verdict::crash, example}};
  problem.add_up();
  Result result{.seed = "the-seed", .problems = {problem}};
  result.add_up();
  return result;
}

TEST(Results, NoFormatForStudentsShowsTheSeedOrHiddenData) {
  EXPECT_THAT(write_report("text", result_with(Visibility::everything)), HasSubstr("4242"));
  for (const Visibility visibility : {Visibility::verdict_only, Visibility::nothing}) {
    const std::string shown = dump_json(to_json(student_view(result_with(visibility))));
    EXPECT_THAT(shown, Not(HasSubstr("4242")));
    EXPECT_THAT(shown, Not(HasSubstr("the-seed")));
    EXPECT_THAT(shown, Not(HasSubstr("odd_or_even")));
    EXPECT_EQ(shown.find("wrong_answer") != std::string::npos,
              visibility == Visibility::verdict_only);
  }
}

TEST(Results, ReadBackAsTheyWereWritten) {
  Result result = result_with(Visibility::nothing);
  apply_late_rule(result, {100}, Moment{0}, {10});
  EXPECT_EQ(to_json(result_from_json(to_json(result), "r.json")), to_json(result));
  EXPECT_THROW(result_from_json(Json{{"format", 2}}, "r.json"), InputError);
  EXPECT_THROW(result_from_json(Json{{"format", 1}}, "r.json"), InputError);
}

TEST(Results, TheLateRuleCountsDaysBegunAfterTheGrace) {
  const auto score_at = [](std::int64_t seconds) {
    Result result = result_with(Visibility::everything);
    apply_late_rule(result, {seconds}, Moment{0}, {10, 5, 2});
    return result.score;
  };
  EXPECT_EQ(score_at(300), 60);
  EXPECT_EQ(score_at(301), 54);
  EXPECT_EQ(score_at(300 + 2 * 86'400), 48);
  EXPECT_EQ(score_at(301 + 2 * 86'400), 0);
}

}  // namespace
}  // namespace algograde
