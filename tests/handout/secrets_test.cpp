#include "tests/handout/course.hpp"

namespace algograde::test {

using testing::HasSubstr;
using testing::Not;

TEST_F(Course, HandoutHoldsNoSecret) {
  EXPECT_THAT(expect(0, "ALGOGRADE_SEED=SECRET algograde init a --assignment $PWD/course/hw.yaml"),
              HasSubstr("`told` shows its verdict only"));
  EXPECT_EQ(expect(1, "grep -rE -e 'SECRET|424242' -e \"$PWD\" a; find a | grep SECRET"), "");
  // The secret seed chooses nothing in it either.
  expect(0, "algograde init b --assignment course/hw.yaml && diff -r a b");
}

TEST_F(Course, CheckWorksFromShippedCasesAlone) {
  expect(0, "algograde init h --assignment course/hw.yaml --language python && rm -r course");
  write("h/peak.py", "def peak(numbers):\n    return 0\n");
  const std::string report = expect(1, "h/check --group small");
  EXPECT_THAT(report, testing::ContainsRegex("Input[^0-9]*2[ \n]"));
  EXPECT_THAT(report, HasSubstr("the best is"));
  expect(1, "cd h && python3 -m unittest");
  EXPECT_THAT(expect(2, "echo 2 1 2 | h/check --input -"), HasSubstr("no reference"));

  write("h/peak.py", kLastPeak);
  EXPECT_THAT(expect(0, "h/check"), HasSubstr("25/25"));
  write("h/low.ans", "0");
  EXPECT_THAT(expect(2, "echo 2 1 2 | h/check --input - --answer low.ans"),
              HasSubstr("low.ans: the expected answer is itself not right"));
  EXPECT_THAT(expect(0, "cd h && python3 -m unittest"), HasSubstr("Ran 2 tests"));
}

TEST_F(Course, ShippedReferenceBringsDiagnosesButNoHiddenCases) {
  expect(0, "algograde init h --assignment course/hw.yaml --ship-reference && rm -r course");
  expect(1, "grep -rE 'SECRET_|424242' h");
  write("h/peak.py", "def peak(numbers):\n    return 0\n");
  EXPECT_THAT(expect(1, "h/check"), HasSubstr("A SECRET hint."));
  expect(0, "echo 2 7 1 | h/check --input -");
}

TEST_F(Course, ExtendedBundledProblemLosesItsHiddenGroupsAndPaths) {
  write("course/own.yaml", R"(format: 1
extends: wis
id: own
index_base: 1
toolchains: {cpp: {command: /SECRET/g++, flags: [-I/SECRET, -DCOURSE]}}
groups:
  large: {visibility: hidden, cases: {SECRET: {n: 424}}}
  small: {visibility: verdict, cases: {SECRET: {input: "1 424242"}}}
)");
  expect(0, "algograde init h --problem course/own.yaml --problem interval_scheduling");
  expect(1, "grep -rE 'SECRET|424242|large:' h; find h | grep reference");
  EXPECT_THAT(read("h/CMakeLists.txt"), HasSubstr("-DCOURSE"));
  EXPECT_THAT(read("h/statements/own.md"), HasSubstr("may return `[2, 4]`"));
  EXPECT_EQ(expect(0, "echo 3 2 3 2 | algograde solve h/tests/specs/own"), "2\n1 3\n");
}

TEST_F(Course, BundledReferenceIsNamedAndNotCopied) {
  write("hw.yaml",
        "format: 1\nproblems: [{problem: interval_scheduling, weight: 2}]\nvisibility: hidden\n");
  expect(0, "algograde init h --assignment hw.yaml");
  expect(1, "grep -rl 'def select_intervals.*):' h; find h | grep reference");
  EXPECT_THAT(read("h/tests/specs/interval_scheduling/spec.yaml"),
              Not(HasSubstr("fewest_overlaps")));
  EXPECT_EQ(expect(0, "echo 1 2 3 | algograde solve h/tests/specs/interval_scheduling"), "1\n0\n");
}

TEST_F(Course, LargeGroupsAreCutToKeepTheHandoutSmall) {
  write("course/big.yaml",
        "format: 1\nextends: peak.yaml\nid: peak\n"
        "groups: {small: {cases: {long: {count: 6, n: 15000}}}}\n");
  EXPECT_THAT(expect(0, "algograde init h --problem course/big.yaml"),
              HasSubstr("has 42 of its 46 cases"));
  EXPECT_LE(read("h/tests/specs/peak/small.cases").size(), 256 * 1024);
}

TEST_F(Course, InitRefusesToLeakOrOverwrite) {
  EXPECT_THAT(expect(2, "algograde init course --assignment course/hw.yaml"),
              HasSubstr("students would get it"));
  expect(2, "algograde init h --source https://user:token@example.invalid/algograde");
  write("course/both.py", read("course/SECRET_reference.py") + read("course/rules.py"));
  write("course/one.yaml", "format: 1\nextends: peak.yaml\nreference: both.py\nchecker: both.py\n");
  EXPECT_THAT(expect(2, "algograde init h --problem course/one.yaml"),
              HasSubstr("holds the reference"));

  write("h/wis.cpp", "mine");
  EXPECT_THAT(expect(2, "algograde init h"), HasSubstr("already has wis.cpp"));
  EXPECT_EQ(expect(0, "ls -A h; cat h/wis.cpp"), "wis.cpp\nmine");
  expect(2, "mkdir links && ln -s ../elsewhere links/check && algograde init links");
  expect(2, "algograde init h/wis.cpp");
  expect(1, "test -e elsewhere");
}

TEST_F(Course, CaseFileIsReadAsSavedOnWindowsAndNamesABadLine) {
  write("course/cases.yaml",
        "format: 1\nextends: peak.yaml\nreference: none\n"
        "groups: {examples: {cases: {shown: none, own: {case_file: own.cases}}}}\n");
  write("peak.py", kLastPeak);
  const std::string check = "algograde check peak.py --problem course/cases.yaml --group examples";
  write("course/own.cases",
        "\xEF\xBB\xBF# mine\r\nformat 1\r\n\r\nIN\t2 3 3\r\nans 0\r\nin 1 5\r\nans 0");
  EXPECT_THAT(expect(0, check), HasSubstr("2 cases"));
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"format 2\n", "own.cases:1:"},
           {"format 1\nans 0\n", "own.cases:2:"},
           {"format 1\nin 1 5\nans 0\nin 2 5\n", "own.cases:4:"},
           {"", "has no cases"}}) {
    write("course/own.cases", text);
    EXPECT_THAT(expect(2, check), HasSubstr(message));
  }
}

TEST_F(Course, JudgeTakesAnyBestAnswer) {
  write("in", "3  1 2 1");
  write("best", "1  1");
  expect(0, "echo 2 2 0 | algograde judge wis in - --answer best");
  EXPECT_THAT(expect(1, "echo 2 0 1 | algograde judge wis in -"), HasSubstr("adjacent"));
  expect(1, "echo 1 0 | algograde judge wis in -");
  EXPECT_THAT(expect(2, "echo 1 0 | algograde judge wis in best --answer -"),
              HasSubstr("itself not right"));
}

}  // namespace algograde::test
