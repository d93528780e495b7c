#include "tests/packages/package.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

TEST_F(KattisPackage, ValidateHoldsEachSubmissionToItsFolder) {
  const fs::path all = "largest/submissions";
  write(all / "accepted/loop.c", R"(#include <stdio.h>
int main(void) { int n, x, best = -9999; scanf("%d", &n);
  while (scanf("%d", &x) == 1) if (x > best) best = x;
  printf("%d\n", best); })");
  write(all / "accepted/Stream.java", R"(public class Stream { public static void main(String[] a) {
  System.out.println(new java.util.Scanner(System.in).tokens().skip(1)
      .mapToInt(Integer::parseInt).max().getAsInt()); } })");
  write(all / "accepted/other.hs", "main = return ()\n");
  write(all / "wrong_answer/zero.py", kFromZero);
  write(all / "time_limit_exceeded/spin.cc", "int main() { for (volatile int i = 0;;) i = 1; }");
  write(all / "run_time_error/status.py", std::string(kRight) + "exit(1)\n");
  write("largest/input_validators/count.py",
        "exit(42 if int(input()) == len(input().split()) else 43)\n");
  EXPECT_THAT(expect(0, "algograde validate largest"),
              AllOf(HasSubstr("3 cases, 6 submissions"), ContainsRegex("Left out.*other.hs")));

  write(all / "accepted/zero.py", kFromZero);
  write(all / "wrong_answer/right.py", kRight);
  EXPECT_THAT(expect(1, "cd largest && algograde validate --sample .py"),
              AllOf(HasSubstr("accepted/zero.py gets WA on secret/signs/negative"),
                    HasSubstr("wrong_answer/right.py gets WA on no test case")));
  write_case("secret/short", "2\n1\n", "1\n");
  expect(0, "rm -r largest/submissions");
  EXPECT_THAT(expect(1, "algograde validate largest"), HasSubstr("short.in: count.py does not"));
}

TEST_F(KattisPackage, ItsMemoryAndOutputLimitsHold) {
  write_settings("limits: {time_limit: 2, memory: 64, output: 1}\n");
  EXPECT_EQ(graded("a = bytearray(b'x') * 200_000_000\n" + std::string(kRight))["verdict"],
            "memory_limit");
  EXPECT_EQ(graded("print(' ' * 2_000_000)\n" + std::string(kRight))["verdict"], "output_limit");
}

TEST_F(KattisPackage, NoStudentSeesSecretData) {
  write("s/largest.py", "import sys\nprint(max(0, *map(int, sys.stdin.read().split()[1:])))\n");
  for (const char* command : {"check s", "grade s", "grade s --format html"})
    EXPECT_THAT(expect(1, std::string("algograde ") + command + " --problem largest"),
                AllOf(Not(HasSubstr(kSecretNumber)), Not(HasSubstr("negative"))));
  EXPECT_THAT(report("s", "largest").dump(), HasSubstr(kSecretNumber));
}

TEST_F(KattisPackage, TheHandoutChecksTheSamplesAlone) {
  expect(0, "algograde init out --language python --problem largest && rm -r largest");
  expect(1, "grep -r -e 7391 -e 'max(map' out");
  EXPECT_THAT(expect(1, "out/check"), HasSubstr("1 5 2"));
  write("out/largest.py", kFromZero);
  expect(0, "out/check");
}

TEST_F(KattisPackage, BatchGradesAClassAndSeesChangedData) {
  write("class/s1/largest.py", kRight);
  write("class/s2/largest.py", kFromZero);
  const std::string batch = "algograde batch class --out graded --seed 1 --problem largest";
  expect(0, batch);
  EXPECT_THAT(read("graded/grades.csv"),
              AllOf(ContainsRegex("s1,[^\n]*100,100"), ContainsRegex("s2,[^\n]*0,100"),
                    Not(ContainsRegex("s2,[^\n]*100,100"))));
  expect(1, "grep -r --include='*.html' --include='*.txt' --include='*.md' 7391 graded/*/");
  expect(0, "rm -r largest/data/secret/signs && " + batch);
  EXPECT_THAT(read("graded/grades.csv"), ContainsRegex("s2,[^\n]*100,100"));
}

TEST_F(KattisPackage, TheGradescopeZipHasTheDataAndTheDerivedLimit) {
  write_settings("");
  write("root/submission/largest.py", kRight);
  expect(0, R"(set -e; algograde gradescope --problem largest; rm -r largest*; chmod 755 .; cd root
               unzip -q ../autograder.zip -d source; cp source/run_autograder .
               bash source/setup.sh; ./run_autograder)");
  EXPECT_EQ(Json::parse(read("root/results/results.json"))["score"], 100);
  EXPECT_THAT(expect(0, "unzip -l autograder.zip"), HasSubstr("largest.limits.yaml"));
  write("root/submission/largest.py", kFromZero);
  expect(0, "root/run_autograder");
  EXPECT_EQ(Json::parse(read("root/results/results.json"))["score"], 0);
  EXPECT_THAT(read("root/results/results.json"), Not(HasSubstr(kSecretNumber)));
}

}  // namespace
}  // namespace algograde::test
