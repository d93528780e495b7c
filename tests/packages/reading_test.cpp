#include "tests/packages/package.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST_F(KattisPackage, IsTheSameAsAFolderAndAsAZipWithLinks) {
  expect(0, R"(cd largest/data/secret && ln -s signs/negative.in linked.in &&
               ln -s signs/negative.ans linked.ans && rm -r ../sample && cd ../.. &&
               mkdir ../flat && python3 -c '
import os, zipfile
for archive, top in ("../largest.zip", "largest/"), ("../flat/largest.kpp", ""):
    with zipfile.ZipFile(archive, "w") as out:
        for path in (os.path.join(at, name)[2:] for at, _, names in os.walk(".") for name in names):
            entry = zipfile.ZipInfo(top + path)
            entry.external_attr = os.lstat(path).st_mode << 16
            out.writestr(entry, os.readlink(path) if os.path.islink(path) else open(path).read())')");
  for (const char* form : {"largest", "largest/problem.yaml", "largest.zip", "flat/largest.kpp"}) {
    const Json right = graded(kRight, form);
    EXPECT_EQ(right["score"], 100) << form;
    EXPECT_EQ(right["groups"][0]["cases"], 3) << form;
    EXPECT_EQ(graded(kFromZero, form)["score"], 0) << form;
  }
}

TEST_F(KattisPackage, DataThatWasSavedOnWindowsIsReadAsClean) {
  write_settings("\xEF\xBB\xBFlimits:\r\n  time_limit: 1\r\n");
  write_case("secret/marked",
             "\xEF\xBB\xBF"
             "1\r\n4\r\n",
             "\xEF\xBB\xBF"
             "4\r\n");
  expect(0, "printf '1\\r\\n6\\r\\n' | iconv -t UTF-16 >largest/data/secret/wide.in");
  write("largest/data/secret/wide.ans", "6");
  EXPECT_EQ(graded("import sys\nlines = sys.stdin.buffer.read().split(b'\\n')\n"
                   "assert lines[0].isdigit()\nprint(max(map(int, lines[1].split())))\n")["score"],
            100);
}

TEST_F(KattisPackage, ListShowsItsStatementAndLimits) {
  EXPECT_THAT(expect(0, "algograde list largest"),
              AllOf(HasSubstr("The largest"), HasSubstr("numbers."), HasSubstr("1 5 2"),
                    Not(HasSubstr("\\emph")), Not(HasSubstr(kSecretNumber))));
}

TEST_F(KattisPackage, WhatCannotBeGradedIsRefusedByName) {
  for (const auto& [settings, cause] : {
           std::pair{"validation: custom interactive", "1: interactive problems"},
           {"problem_format_version: 2025-09\ntype: [scoring, multi-pass]", "2: multi-pass"},
           {"problem_format_version: 2025-09\ntype: submit-answer", "2: submit-answer"},
           {"problem_format_version: 2099-01", "1: the format version"},
           {"validation: custom", "1: `validation` is custom"},
           {"validator_flags: float_tolerence 1", "`float_tolerance`"},
       }) {
    write_settings(settings);
    EXPECT_THAT(failure(2), AllOf(HasSubstr("problem.yaml"), HasSubstr(cause)));
  }
  write_settings(std::string(kLimit) + "type: scoring\n");
  write("largest/data/secret/testdata.yaml", "range: 0 2\ngrading: custom\n");
  EXPECT_THAT(failure(2), HasSubstr("testdata.yaml:2: custom graders are not supported"));
}

TEST_F(KattisPackage, BrokenTestDataIsNamed) {
  expect(0, "rm largest/data/secret/plain.ans");
  EXPECT_THAT(failure(2), HasSubstr("data/secret/plain.ans: is missing"));
  write("outside", "8\n");
  expect(0, "ln -s ../../../outside largest/data/secret/plain.ans");
  EXPECT_THAT(failure(2), HasSubstr("plain.ans: is a link that leads out of the package"));
  expect(0, "rm -r largest/data/secret/*");
  EXPECT_THAT(failure(2), HasSubstr("holds no test case"));
}

TEST_F(KattisPackage, AFolderOfCasesThatIsLeftOutIsNamed) {
  write_case("secret/group 2/a", "1\n1\n", "1\n");
  EXPECT_THAT(expect(0, "algograde validate largest"), HasSubstr("secret/group 2: is left out"));
}

TEST_F(KattisPackage, AnIncludedMainCallsTheSolutionAndAllowsNoOther) {
  write("largest/include/c/grader.c", R"(#include <stdio.h>
int larger(int a, int b);
int main(void) { int n, x, best = -9999; scanf("%d", &n);
  while (n-- && scanf("%d", &x)) best = larger(best, x);
  printf("%d", best); })");
  const std::string right = "int larger(int a, int b) { return a > b ? a : b; }\n";
  write("largest.c", right + "#ifndef ONLINE_JUDGE\nint main(void) {}\n#endif\n");
  EXPECT_EQ(report("largest.c", "largest")["score"], 100);
  write("largest.c", right + "int main(void) {}\n");
  EXPECT_THAT(report("largest.c", "largest")["message"], HasSubstr("brings its own `main`"));
}

TEST_F(KattisPackage, ASampleIsShownWithItsOutFile) {
  write("largest/data/sample/1.out", "five\n");
  EXPECT_EQ(graded("print(0)")["groups"][0]["counterexample"]["expected"], "five\n");
}

TEST_F(KattisPackage, ALimitIsDerivedOnceAndKept) {
  write_settings("");
  EXPECT_THAT(failure(0), HasSubstr("1 s was derived"));
  EXPECT_THAT(read("largest.limits.yaml"), HasSubstr("format: 1\ntime_limit: 1\n"));
  expect(0, "sed -i 's/^time_limit: 1/time_limit: 7/' largest.limits.yaml");
  EXPECT_THAT(expect(0, "algograde validate largest"), HasSubstr("The time limit is 7 s."));

  write_case("secret/new", "1\n4\n", "4\n");
  EXPECT_THAT(failure(0), HasSubstr("1 s was derived"));
  expect(0, "rm -r largest/submissions");
  EXPECT_THAT(failure(2), HasSubstr("it has no time limit"));
  write("largest/domjudge-problem.ini", "name='x'\ntimelimit='2.5'\n");
  EXPECT_THAT(expect(0, "algograde validate largest"), HasSubstr("The time limit is 2.5 s."));
}

}  // namespace
}  // namespace algograde::test
