#include "harness/problem/spec/package/token_comparison.hpp"

#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

bool accepts_with(const Words& flags, const char* output, const char* answer) {
  return !TokenComparison(flags, "here").difference(output, answer);
}

TEST(DefaultValidator, IgnoresCaseAndSpaceUnlessTold) {
  EXPECT_TRUE(accepts_with({}, " yes\r\n\n1\t2", "YES 1 2\n"));
  EXPECT_FALSE(accepts_with({}, "1 2", "1 2 3"));
  EXPECT_FALSE(accepts_with({}, "1 2 3", "1 2"));
  EXPECT_FALSE(accepts_with({}, "1.0", "1"));
  EXPECT_FALSE(accepts_with({"case_sensitive"}, "yes", "YES"));
  EXPECT_TRUE(accepts_with({"space_change_sensitive"}, "a  b\n", "A  B\n"));
  EXPECT_FALSE(accepts_with({"space_change_sensitive"}, "a b\n", "a  b\n"));
  EXPECT_FALSE(accepts_with({"space_change_sensitive"}, "a", "a\n"));
}

TEST(DefaultValidator, TakesANumberWithinEitherTolerance) {
  const Words absolute = {"float_absolute_tolerance", "0.5"};
  const Words relative = {"float_relative_tolerance", "1e-2"};
  EXPECT_TRUE(accepts_with(absolute, "1.004e2", "100"));
  EXPECT_TRUE(accepts_with(absolute, "3e-400", "0.0"));
  EXPECT_FALSE(accepts_with(absolute, "100.6", "100"));
  EXPECT_TRUE(accepts_with(relative, "-100.6", "-100"));
  EXPECT_FALSE(accepts_with(relative, "0.001", "0"));
  EXPECT_TRUE(accepts_with({"float_tolerance", "0.01"}, "0.001 100.6 no", "0 100 NO"));
  for (const char* word : {"nan", "inf", "0x0", "0x", "", "1e999"})
    EXPECT_FALSE(accepts_with(absolute, word, "0")) << word;
}

TEST(DefaultValidator, SaysWhereTheOutputDiffers) {
  EXPECT_EQ(TokenComparison({}, "").difference("1\n2 4", "1 2 3"),
            "In line 2, you print \"4\" where \"3\" belongs.");
  EXPECT_THAT(refusal_of([] { TokenComparison({"float_tolerance"}, "here"); }),
              testing::HasSubstr("here: `float_tolerance` needs a number"));
}

}  // namespace
}  // namespace algograde::test
