#include <gmock/gmock.h>

#include <string>

#include "tests/habits/programs.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::Not;

nlohmann::json grade_folder(const QuickWorkspace& space, const std::string& folder) {
  return space.report(folder + " --problem quick.yaml")["problems"][0];
}

TEST(FindingTheWork, TheOnlySourceIsGradedWhateverItsName) {
  const QuickWorkspace space;
  space.write("s/homework 3.py", kPythonFunction);
  space.write("s/tests/test_all.py", "import unittest\n");
  const auto problem = grade_folder(space, "s");
  EXPECT_EQ(problem["verdict"], "pass");
  EXPECT_EQ(problem["doubt"], "");
  EXPECT_THAT(problem["notes"].dump(),
              HasSubstr("homework 3.py was graded. Please name your solution"));
}

TEST(FindingTheWork, ANameThatLooksLikeATestsCountsOnlyBesideOtherSources) {
  const QuickWorkspace space;
  space.write("s/test.py", kPythonFunction);
  EXPECT_EQ(grade_folder(space, "s")["verdict"], "pass");
  space.write("s/latest.py", kPythonFunction);
  EXPECT_EQ(grade_folder(space, "s")["file"], "latest.py");
}

TEST(FindingTheWork, AnArchiveThatCannotBeOpenedIsNoZero) {
  const QuickWorkspace space;
  space.write("hw/README.txt", "See the archive.");
  space.write("hw/code.rar", "");
  const Outcome outcome = space.run("tar cf hw.tar hw && algograde grade hw.tar --problem wis");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("code.rar: RAR"));
}

TEST(FindingTheWork, AProgramBeatsTheModuleThatItImports) {
  const QuickWorkspace space;
  space.write("s/algorithm.py", python_solver("def solve(w):"));
  space.write("s/run.py", "from algorithm import solve\n" + python_main("solve"));
  EXPECT_EQ(grade_folder(space, "s")["verdict"], "pass");
}

TEST(FindingTheWork, AmongSeveralProblemsANameOrTheFunctionTells) {
  const QuickWorkspace space;
  space.write("s/SamsWis2.py", python_solver("def solve(w):") + python_main("solve"));
  space.write("s/notes.py", "print(1)\n");
  space.write("t/part1.py", kPythonFunction);
  space.write("named.yaml", "format: 1\nextends: quick.yaml\nid: wis\n");
  for (const std::string folder : {"s", "t"}) {
    const auto problems =
        space.report(folder + " --problem named.yaml --problem huffman")["problems"];
    EXPECT_EQ(problems[0]["verdict"], "pass") << folder;
    EXPECT_EQ(problems[1]["verdict"], "missing") << folder;
  }
}

TEST(FindingTheWork, TheInstructorHearsWhereTwoFilesCouldBeMeant) {
  const QuickWorkspace space;
  const std::string stub =
      "def max_weight_independent_set(weights: list[int]) -> list[int]:\n    raise "
      "NotImplementedError('')\n";
  space.write("class/empty/wis.c", "// later\n");
  space.write("class/empty/wis.py", kPythonFunction);
  space.write("class/two/Old/wis.py", "print(0)\n");
  space.write("class/two/work/wis.py", kPythonFunction);
  space.write("class/stub/wis.py", stub);
  space.write("class/stub/second_try.py", kPythonFunction);
  space.write("class/idle/wis.py", stub);
  space.write("class/idle/scratch.py", "print(1)\n");
  const Outcome outcome =
      space.run("algograde batch class --problem quick.yaml --seed 1 --out out");
  for (const std::string row : {"empty,25,", "two,25,", "stub,25,", "idle,0,"})
    EXPECT_THAT(space.read("out/grades.csv"), HasSubstr(row));
  const std::string page = space.read("out/index.html");
  EXPECT_THAT(page, HasSubstr("second_try.py was graded, and not wis.py"));
  EXPECT_THAT(outcome.out + outcome.err,
              HasSubstr("two: quick: work/wis.py was graded, and not Old/wis.py"));
  EXPECT_THAT(page,
              Not(testing::AnyOf(HasSubstr("not wis.c"), HasSubstr("scratch.py was graded"))));
}

TEST(Encodings, ACharacterThatEndsInTheByteOfABackslashIsOneCharacter) {
  // A kanji in Shift-JIS, two characters in Big5, and one in GBK.
  for (const std::string text : {"\x94\\", "\xa6\xa8\xa5\\", "\xd5\\"}) {
    const std::string code =
        "const char* word = \"" + text + "\"; // " + text + "\nint next = *word;";
    EXPECT_EQ(
        QuickWorkspace().grade("a.cpp", wis_function(code + " if (!next) return {};"))["verdict"],
        "pass");
  }
  EXPECT_EQ(QuickWorkspace().grade("a.java", java_class("// \x95\\user\nclass A"))["verdict"],
            "pass");
  const QuickWorkspace space;
  space.write("s/names.py", "# coding: shift_jis\nWORD = '\x82\xa0\x95\\'\n");
  space.write(
      "s/wis.py",
      "import names\n" +
          python_solver("def max_weight_independent_set(w):\n    assert len(names.WORD) == 2"));
  EXPECT_EQ(grade_folder(space, "s")["verdict"], "pass");
}

TEST(Encodings, AWesternAccentBeforeAnEscapeKeepsTheEscape) {
  const std::string code =
      "static_assert(\"caf\xe9\\n\"[5] == 10 && \"\\\"\xe9\\\"\"[3] == 34); // gr\xf6\xdf"
      "e";
  EXPECT_EQ(QuickWorkspace().grade("a.cpp", wis_function(code))["verdict"], "pass");
}

TEST(Destinations, TheSeedGoesIntoAPageOnlyWithAWarning) {
  const QuickWorkspace space;
  space.write("wis.py", "");
  EXPECT_THAT(space.run("algograde grade wis.py --format json -o page.html").err,
              HasSubstr("page.html gets the JSON report"));
}

TEST(Destinations, AFileGetsTheFormatThatItsExtensionNames) {
  const QuickWorkspace space;
  space.write("a.py", kPythonFunction);
  const std::string grade = "algograde grade a.py --problem quick.yaml --seed HUSH ";
  EXPECT_THAT(space.run(grade + "--format text --format json -o r.json").out,
              testing::StartsWith("quick (a.py): pass"));
  EXPECT_THAT(space.read("r.json"), HasSubstr("HUSH"));
  space.run(grade + "--format gradescope --format json -o theirs.json -o ours.json");
  EXPECT_THAT(space.read("theirs.json"), Not(HasSubstr("HUSH")));
  EXPECT_THAT(space.read("ours.json"), HasSubstr("HUSH"));
  space.run(grade + "--format json -o plain.txt");
  EXPECT_THAT(space.read("plain.txt"), HasSubstr("HUSH"));
}

}  // namespace
}  // namespace algograde::test
