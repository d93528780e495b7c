#include <gmock/gmock.h>

#include <cstdlib>

#include "harness/base/sheet/time_cells.hpp"

namespace algograde {
namespace {

std::string in_utc(const std::optional<Moment>& moment) {
  return moment ? format_moment(*moment) : "none";
}

TEST(TimeZones, APlaceHasSummerTime) {
  EXPECT_EQ(in_utc(parse_moment("2030-01-31 23:59 Europe/Berlin")), "2030-01-31T22:59:00Z");
  EXPECT_EQ(in_utc(parse_moment("2030-07-01 8:00 america/new york")), "2030-07-01T12:00:00Z");
  EXPECT_EQ(in_utc(parse_moment("2030-07-01 8:00 PM America/New_York")), "2030-07-02T00:00:00Z");
  EXPECT_EQ(in_utc(parse_moment("2030-07-01 8:00 Europe/Atlantis")), "none");
  EXPECT_EQ(in_utc(parse_moment("2030-07-01 8:00 ../../etc/passwd")), "none");
}

TEST(TimeZones, ADayEndsAtTheSameTimeOnTheClock) {
  const Moment due = parse_moment("2030-03-30 23:59 Europe/Berlin").value_or(Moment{});
  const Moment next = due.later_by(std::chrono::days(1));
  EXPECT_EQ(next.seconds - due.seconds, 23 * 3600);
  EXPECT_EQ(moment_on_clock(next), "2030-03-31 23:59 Europe/Berlin");
}

TEST(TimeZones, WorkWithoutTheSystemsData) {
  setenv("TZDIR", "/nonexistent", 1);
  EXPECT_EQ(in_utc(parse_moment("2030-01-10 12:00 Australia/Adelaide")), "2030-01-10T01:30:00Z");
  EXPECT_EQ(in_utc(parse_moment("2030-07-10 12:00 Australia/Adelaide")), "2030-07-10T02:30:00Z");
  EXPECT_EQ(in_utc(parse_moment("2030-07-10 12:00 Asia/Kathmandu")), "2030-07-10T06:15:00Z");
  unsetenv("TZDIR");
}

TEST(WrittenTimes, AreReadInMoodlesLanguages) {
  for (const char* text :
       {"Tuesday, 5 March 2030, 2:07 PM", "Tuesday, March 5, 2030, 2:07 PM",
        "Dienstag, 5. März 2030, 14:07", "mardi 5 mars 2030, 14:07",
        "martes, 5 de marzo de 2030, 14:07", "terça-feira, 5 de março de 2030 às 14:07",
        "вторник, 5 марта 2030, 14:07", "Τρίτη, 5 Μαρτίου 2030, 2:07 μμ",
        "2030年03月5日 星期二 14:07", "2030년 3월 5일 화요일 오후 2:07",
        "Salı, 5 Mart 2030, 14:07 PM"})
    EXPECT_EQ(in_utc(parse_time_cell(text, {})), "2030-03-05T14:07:00Z") << text;
  EXPECT_EQ(in_utc(parse_time_cell("martes, 2 de julio de 2030, 00:07", {})),
            "2030-07-02T00:07:00Z");
  for (const char* text : {"Tuesday, 5 Thermidor 2030, 14:07", "5 March 2030 14:07 EST", "-"})
    EXPECT_EQ(in_utc(parse_time_cell(text, {})), "none") << text;
}

}  // namespace
}  // namespace algograde
