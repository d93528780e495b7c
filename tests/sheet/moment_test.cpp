#include "harness/base/support/moment.hpp"

#include <gmock/gmock.h>

namespace algograde {
namespace {

TEST(Moment, ReadsEachSpellingOfOneInstant) {
  for (const char* text :
       {"2030-01-02T03:04:05Z", "2030-01-02t03:04:05.999z", "2030-01-02 03:04:05.000000000 Z",
        "2030-01-01T19:04:05.123456-08:00", "2030-01-02 08:34:05 +0530", "2030-01-02T05:04:05+02",
        "2030/1/1 10:04:05 PM UTC-5", " 2030-01-02 03:04:05 UTC "}) {
    const Moment moment = parse_moment(text, UtcOffset(600)).value_or(Moment{});
    EXPECT_EQ(moment.seconds, 1893553445) << text;
    EXPECT_TRUE(moment.had_zone) << text;
  }
}

TEST(Moment, SaysWhenTheZoneWasAssumed) {
  const Moment local = parse_moment("2030-01-02 03:04", UtcOffset(-300)).value_or(Moment{});
  EXPECT_FALSE(local.had_zone);
  EXPECT_EQ(format_moment(local), "2030-01-02T08:04:00Z");
  EXPECT_EQ(parse_moment("2028-02-29 24:00"), parse_moment("2028-03-01 12:00 am Z"));
  EXPECT_EQ(format_moment({-1}), "1969-12-31T23:59:59Z");
}

TEST(Moment, RefusesWhatIsImpossibleOrAmbiguous) {
  for (const char* text :
       {"", "2030-01-02", "01/02/2030 03:04", "2030-02-29 00:00", "2030-01-02 24:01",
        "2030-01-02 03:60", "2030-01-02 13:00 pm", "2030-01-02 03:04 EST", "2030-01-02 03:04+130",
        "2030-01-02 03:04:05."}) {
    EXPECT_FALSE(parse_moment(text)) << text;
  }
}

}  // namespace
}  // namespace algograde
