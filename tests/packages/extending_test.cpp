#include "tests/packages/package.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

const std::string kDescribed = R"(format: 1
extends: largest
instance:
  n: {min: 1, max: 20000}
  a: {length: n, min: -9999, max: 9999}
)";

/// The package's own data has no list as long as four.
constexpr const char* kFirstThree = "input()\nprint(max(map(int, input().split()[:3])))\n";

Json group_of(const Json& problem, const std::string& name) {
  return *std::ranges::find(problem["groups"], name,
                            [](const Json& group) { return group["name"].get<std::string>(); });
}

TEST_F(KattisPackage, ASpecChangesItsPointsAndVisibility) {
  write("hw.yaml",
        "format: 1\nextends: largest\ngroups: {sample: {points: 5}, secret: {points: 15, "
        "visibility: public}}\n");
  EXPECT_EQ(graded(kFromZero, "hw.yaml")["score"], 5);
  EXPECT_THAT(expect(1, "algograde check s --problem hw.yaml"), HasSubstr(kSecretNumber));
}

TEST_F(KattisPackage, ADescribedInputBringsCasesShrinkingAndGrowth) {
  write("largest/submissions/accepted/right.c", R"(#include <stdio.h>
int main(void) { int n, x, best = -9999; scanf("%d", &n);
  while (n-- && scanf("%d", &x) == 1) if (x > best) best = x;
  printf("%d\n", best); })");
  write("hw.yaml", kDescribed + "growth: n\ngroups: {small: none, random: none, edge: none}\n");
  EXPECT_EQ(graded(kFirstThree)["score"], 100);
  const Json wrong = graded(kFirstThree, "hw.yaml");
  EXPECT_EQ(group_of(wrong, "secret")["verdict"], "pass");
  EXPECT_EQ(group_of(wrong, "large")["counterexample"]["input"], "4\n0 0 0 1\n");

  write("slow/largest.c", R"(#include <stdio.h>
int a[20000];
int main(void) { int n, best = 0; scanf("%d", &n);
  for (int i = 0; i < n; ++i) scanf("%d", a + i);
  for (int i = 0; i < n; ++i) for (int j = 0; j < n; j += 16) if (a[i] > a[best] + j) best = i;
  printf("%d\n", a[best]); })");
  EXPECT_EQ(group_of(report("slow", "hw.yaml"), "growth")["verdict"], "too_slow");
  expect(0, "cp largest/submissions/accepted/right.c slow/largest.c");
  EXPECT_EQ(report("slow", "hw.yaml")["verdict"], "pass");
}

TEST_F(KattisPackage, ItsValidatorsJudgeGeneratedCasesToo) {
  write_settings(std::string(kLimit) + "validator_flags: float_tolerance 0.1\n");
  write("largest/input_validators/no_zero.py",
        "input()\nexit(43 if '0' in input().split() else 42)\n");
  write("largest/spec.yaml", replace_all(kDescribed, "extends: largest", "extends: .") +
                                 "default_groups: false\ngroups: {drawn: {points: 100, cases: "
                                 "{some: {count: 30, n: [4, 6], a: [0, 9]}}}}\n");
  EXPECT_EQ(graded("input()\nprint(max(map(int, input().split())) + 0.01)\n")["verdict"], "pass");
  const std::string least = group_of(graded(kFirstThree), "drawn")["counterexample"]["input"];
  EXPECT_THAT(least, testing::MatchesRegex("4\n(-?[12][ \n]){4}"));

  expect(0, "algograde init out --language python --problem largest && rm -r largest");
  expect(1, "grep -r -e '-7391 -8000' -e 'max(map' out");
  write("out/largest.py", kFirstThree);
  EXPECT_THAT(expect(1, "out/check"), HasSubstr("wrong answer in drawn"));
  write("out/largest.py", kRight);
  expect(0, "out/check");
}

TEST_F(KattisPackage, ADescriptionThatDoesNotFitItsDataIsRefused) {
  write("hw.yaml", replace_all(kDescribed, "length: n", "length: n + 1"));
  EXPECT_THAT(failure(2, "hw.yaml"),
              AllOf(HasSubstr("do not describe the package's input"), HasSubstr("sample/1.in")));
  write("hw.yaml", replace_all(kDescribed, "min: -9999", "min: 0"));
  EXPECT_THAT(expect(2, "algograde validate hw.yaml"), HasSubstr("negative.in"));
}

}  // namespace
}  // namespace algograde::test
