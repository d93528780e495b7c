#include "harness/course/platforms/exceptions.hpp"

#include "tests/platforms/class_fixture.hpp"

namespace algograde::test {
namespace {

using Exceptions = ClassFixture;

TEST_F(Exceptions, ReadsTimesExtensionsAndScores) {
  std::vector<HandIn> hand_ins = from_zip(canvas_download(students)).hand_ins;
  const auto exceptions =
      read_exceptions(saved("Week 3\n\nStudent;Hand-in time;Extension;Score override;Reason\n"
                            "doesam_101;2030-01-02 03:04;1d 12 hours;;\n"
                            "102;;2030-01-05T00:00Z;;ill\nZoë Roe;;;7,5;regraded\n"),
                      hand_ins, UtcOffset(60));
  EXPECT_EQ(exceptions.at("doesam_101").handed_in, parse_moment("2030-01-02T02:04Z"));
  EXPECT_EQ(exceptions.at("doesam_101").extension, std::chrono::hours(36));
  EXPECT_FALSE(exceptions.at("doesam_101").score);
  EXPECT_EQ(exceptions.at("doesam_102").due, parse_moment("2030-01-05T00:00Z"));
  EXPECT_EQ(exceptions.at("roezoë_103").score, 7.5);
  EXPECT_EQ(exceptions.at("roezoë_103").reason, "regraded");
  EXPECT_EQ(read_exceptions(saved("id,extension (days)\n101,2\n"), hand_ins, {})
                .at("doesam_101")
                .extension,
            std::chrono::hours(48));
}

TEST_F(Exceptions, NoRowIsDroppedOrGuessedAt) {
  std::vector<HandIn> hand_ins = from_zip(canvas_download(students)).hand_ins;
  for (const auto& example : std::vector<std::pair<std::string, std::string>>{
           {"student,extension\ndoesam_11,2d\n", ":2: no student is called `doesam_11`"},
           {"student,extension\nSam Doe,2d\n", "both doesam_101 and doesam_102 fit"},
           {"student,extension\n101,2d\ndoesam_101,3d\n", "lines 2 and 3 are both about"},
           {"student,extention\n101,2d\n", "its column `extention` is not one of"},
           {"student,extension\n101,2\n", "neither a length with a unit"},
           {"student,handed_in\n101,01/02/2030 03:04\n", "with the year first"},
           {"student,handed_in\n101,2030-01-02 03:04\n", "has no time zone"},
           {"student,score,reason\n101,80%,x\n", "not a number of points"},
           {"student,score\n101,8\n", "needs a `reason`"}}) {
    EXPECT_THAT(refusal_of([&] { read_exceptions(saved(example.first), hand_ins, {}); }),
                HasSubstr(example.second));
  }
}

}  // namespace
}  // namespace algograde::test
