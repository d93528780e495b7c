#include "harness/grading/engine/patience.hpp"

#include <gmock/gmock.h>

namespace algograde {
namespace {

TEST(Patience, GivesTheWholeLimitUntilMarksAreLostToTime) {
  Patience patience(0.05);
  patience.note_pass(100, 1.9);
  EXPECT_FALSE(patience.is_hopeless(1e6, 2));
  EXPECT_EQ(patience.deciding_limit(1e6, 1e6, 2), 2);
}

TEST(Patience, DoesNotWaitOutASecondLimit) {
  Patience patience(0.05);
  patience.note_pass(10, 0.001);
  patience.note_timeout(40, 2);
  EXPECT_TRUE(patience.has_waited());
  EXPECT_TRUE(patience.is_hopeless(1000, 8));
  EXPECT_LT(patience.deciding_limit(1000, 1000, 8), 0.5);
  EXPECT_FALSE(patience.is_hopeless(10, 2));
  EXPECT_LT(patience.deciding_limit(10, 10, 2), 0.5);
}

TEST(Patience, AfterOneHangStillWaitsForCodeThatIsOnlySlow) {
  Patience patience(0.05);
  patience.note_timeout(1, 2);
  patience.note_pass(1000, 0.1);
  EXPECT_FALSE(patience.is_hopeless(4000, 8));
  EXPECT_EQ(patience.deciding_limit(4000, 4000, 8), 8);
}

TEST(Patience, AfterATimeoutACaseGetsOnlyItsShareBesideAFarLargerOne) {
  Patience patience(0.05);
  patience.note_pass(7, 0.001);
  EXPECT_EQ(patience.deciding_limit(1000, 200'000, 8), 8);
  patience.note_timeout(2, 2);
  EXPECT_LT(patience.deciding_limit(1000, 200'000, 8), 0.5);
  EXPECT_EQ(patience.deciding_limit(100'000, 200'000, 8), 8);
  // Code that is slow to start keeps the time for that.
  patience.note_pass(7, 0.5);
  EXPECT_EQ(patience.deciding_limit(1000, 200'000, 8), 5);
}

TEST(Patience, TrustsGrowthOnlyFarPastTheLimitAndUntilACaseRefutesIt) {
  Patience patience(0.05);
  patience.note_growth({1000, 1, 2});
  EXPECT_EQ(patience.deciding_limit(3500, 3500, 8), 8);
  EXPECT_TRUE(patience.is_hopeless(10'000, 8));
  patience.note_pass(5000, 0.1);
  EXPECT_FALSE(patience.is_hopeless(10'000, 8));
}

}  // namespace
}  // namespace algograde
