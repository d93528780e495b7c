#include "harness/grading/result/lateness.hpp"

#include <gmock/gmock.h>

namespace algograde {
namespace {

std::int64_t days_between(const char* due, const char* submitted) {
  return days_late(parse_moment(submitted).value_or(Moment{}), parse_moment(due).value_or(Moment{}),
                   {});
}

TEST(LateDays, ADueTimeWithoutSecondsIncludesItsMinute) {
  EXPECT_EQ(days_between("2030-05-01 18:00 +02:00", "2030-05-01 16:00:59 Z"), 0);
  EXPECT_EQ(days_between("2030-05-01 18:00 +02:00", "2030-05-01 16:01:00 Z"), 1);
  EXPECT_EQ(days_between("2030-05-01 18:00 +02:00", "2030-05-02 16:00:59 Z"), 1);
  EXPECT_EQ(days_between("2030-05-01 18:00:00 +02:00", "2030-05-01 16:00:01 Z"), 1);
}

TEST(LateDays, FollowTheClockAcrossItsChanges) {
  EXPECT_EQ(days_between("2030-10-26 12:00 Europe/Paris", "2030-10-27 10:30 Z"), 1);
  EXPECT_EQ(days_between("2030-03-30 12:00 Europe/Paris", "2030-03-31 10:30 Z"), 2);
  EXPECT_EQ(days_between("2030-10-26 12:00 +02:00", "2030-10-27 11:30 +01:00"), 1);
  EXPECT_EQ(days_between("2030-05-26 12:00 +02:00", "2030-05-27 11:30 +01:00"), 2);
}

TEST(LateDays, TheMessageGivesTheDueTimeInItsOwnZone) {
  Result result;
  apply_late_rule(result, Moment{2'000'000'000}, parse_moment("2030-05-01 18:00 Asia/Tokyo"), {});
  EXPECT_THAT(result.adjustments.at(0).reason,
              testing::HasSubstr("(due 2030-05-01 18:00 Asia/Tokyo)"));
}

}  // namespace
}  // namespace algograde
