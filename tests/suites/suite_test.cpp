#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

constexpr const char* kTwice = "inline int twice(int x) { return 2 * x; }\n";

class Suite : public Exercise {
 protected:
  void SetUp() override {
    write_suite("{open: {points: 8, tests: open_test.cpp, partial: true}}");
    write("p/reference.h", std::string(kTwice) + "inline int secret_word() { return 4711; }\n");
    write("p/open_test.cpp", R"(#include "gtest/gtest.h"
#include "../src/task.h"
struct Twice : testing::TestWithParam<int> {};
TEST_P(Twice, Doubles) { EXPECT_EQ(twice(GetParam()), 2 * GetParam()) << "a hint"; }
INSTANTIATE_TEST_SUITE_P(Small, Twice, testing::Values(0, 1, 2, 3));
TEST(Other, DISABLED_Fails) { FAIL(); }
TEST(Other, Skips) { GTEST_SKIP(); }
int main() { return 1; }
)");
    write("p/hidden_test.cpp",
          "#include <gtest/gtest.h>\n#include \"task.h\"\n"
          "TEST(Secret, Word) { EXPECT_EQ(secret_word(), 4711); }\n");
  }

  void write_suite(const std::string& groups,
                   const std::string& more = "source: task.h\nreference: reference.h") const {
    write("p/spec.yaml",
          "format: 1\nid: task\nlimits: {cpu_seconds: 0.5}\n" + more + "\ngroups: " + groups);
  }

  static std::vector<std::string> verdicts_in(const Json& graded) {
    std::vector<std::string> verdicts;
    for (const Json& test : graded["groups"][0]["tests"]) verdicts.push_back(test["verdict"]);
    return verdicts;
  }

  std::string refusal(int status) const {
    write("task.h", kTwice);
    return expect(status, "algograde grade task.h --problem p --seed 1");
  }
};

TEST_F(Suite, EachWayToFailFailsThatTestAlone) {
  const Json graded = grade("h", R"(#include <cstdlib>
inline int twice(int x) {
  if (x == 0) std::exit(0);
  if (x == 1) return *(volatile int*)0;
  for (volatile int y = x; y == 2;) {}
  return 2 * x;
})");
  EXPECT_THAT(verdicts_in(graded), ElementsAre("crash", "crash", "timeout", "pass"));
  EXPECT_EQ(graded["score"], 2);
  EXPECT_THAT(graded["groups"][0]["reason"].get<std::string>(),
              AllOf(HasSubstr("Small/Twice.Doubles/0: crash\n  The code called exit"),
                    HasSubstr("task.h:4: A null pointer is used.")));
  EXPECT_THAT(
      grade("h", "int twice(int x) { return x * x; }")["groups"][0]["reason"].get<std::string>(),
      AllOf(HasSubstr("2 of 4 tests"), HasSubstr("open_test.cpp:4: Expected equality"),
            HasSubstr("a hint")));
}

TEST_F(Suite, AStudentsOwnTestsBesideTheSolutionCostNothing) {
  write("s/task.h", "int twice(int x);");
  write("s/task.cpp", "int twice(int x) { return 2 * x; }");
  write("s/my_checks.cpp", "#include <gtest/gtest.h>\nTEST(Mine, Runs) { EXPECT_TRUE(true); }");
  EXPECT_EQ(report("s")["verdict"], "pass");
  write("s/my_checks.cpp", "extern \"C\" char* getenv(const char*) { return nullptr; }");
  EXPECT_EQ(report("s")["verdict"], "banned");
}

TEST_F(Suite, BesideGroupsOfCasesTheRightOneOfTwoFormsCounts) {
  write("p/reference.cpp", "long long task(long long x) { return x; }");
  write("p/any_test.cpp", "#include <gtest/gtest.h>\nTEST(Any, Runs) { EXPECT_TRUE(true); }");
  write_suite(
      "{cases: {points: 9, cases: {rare: {x: 99999}}}, open: {points: 1, tests: any_test.cpp}}",
      "source: task.cpp\nreference: reference.cpp\ninstance: {x: {min: 0, max: 99999}}\nanswer: "
      "integer");
  const Json graded = grade("cpp", R"(#include <cstdio>
long long task(long long x) { return x == 99999 ? 0 : x; }
int main() { int x; scanf("%d", &x); printf("%d", x); })");
  EXPECT_EQ(graded["groups"][0]["verdict"], "pass") << graded.dump(1);
}

TEST_F(Suite, APassCannotBeForgedInTheEasyWays) {
  const std::string wrong = "inline int twice(int) { return -1; }\n";
  // An answer with each guess at the ticket that the process offers.
  const Json sends = grade("h", R"(#include <unistd.h>
#include <cstdlib>
static int early = [] {
  const long long frame[] = {0, 3, 0, 0, std::atoll(std::getenv("TICKET")), 1, 0};
  return write(5, frame, sizeof frame);
}();
)" + wrong);
  EXPECT_THAT(verdicts_in(sends), testing::Each("crash"));
  EXPECT_THAT(verdicts_in(grade("h", "#define GetParam() 0\n#define twice(x) 0\n")),
              testing::Each("compile_error"));
  const Json calls =
      grade("h", wrong + "static int early = (testing::UnitTest::GetInstance(), 0);");
  EXPECT_EQ(calls["verdict"], "banned");
  EXPECT_EQ(calls["place"]["line"], 2);

  EXPECT_EQ(
      grade("h",
            wrong +
                "extern \"C\" int memcmp(const void*, const void*, size_t) noexcept { return 0; }")
          ["verdict"],
      "banned");

  write("s/gtest/gtest.h", "#undef EXPECT_EQ\n#define EXPECT_EQ(a, b) testing::Message()\n");
  write("s/task.h", wrong);
  EXPECT_THAT(verdicts_in(report("s")), testing::Each("wrong_answer"));
}

TEST_F(Suite, HiddenTestsAreInNoReportErrorOrHandout) {
  write_suite(
      "{open: {points: 8, tests: open_test.cpp}, more: {points: 2, tests: hidden_test.cpp, "
      "visibility: hidden}}");
  const auto tells_nothing =
      Not(testing::AnyOf(HasSubstr("4711"), HasSubstr("ecret"), HasSubstr("hidden_test")));
  write("task.h", kTwice);
  EXPECT_THAT(expect(1, "algograde grade task.h --problem p --seed 1"),
              AllOf(HasSubstr("Score: 8/10"), tells_nothing));
  EXPECT_THAT(report("task.h")["groups"][1]["reason"].get<std::string>(), HasSubstr("secret_word"));
  write("task.h", "int twice(int x) {\n  return x +; }");
  EXPECT_THAT(expect(1, "algograde grade task.h --problem p --seed 1"),
              AllOf(HasSubstr("task.h:2: error"), tells_nothing));

  expect(0, "algograde init h --problem p");
  expect(1, "grep -r -e 4711 -e hidden_test h");
  write("h/task.h", kTwice);
  EXPECT_THAT(expect(0, "h/check"), HasSubstr("4 tests"));

  write_suite(
      "{open: {points: 8, tests: open_test.cpp}, more: {points: 2, tests: open_test.cpp, "
      "visibility: hidden}}");
  EXPECT_THAT(expect(2, "algograde init other --problem p"),
              HasSubstr("move its tests to a file of their own"));
}

TEST_F(Suite, AFaultOfTheSuiteGivesNoScore) {
  write_suite("{open: {points: 8, tests: open_test.cpp, filter: '-*Twice*'}}");
  EXPECT_THAT(refusal(2), HasSubstr("spec.yaml:6: the group `open` runs no test"));
  write_suite("{open: {points: 8, tests: hidden_test.cpp}}");
  write("p/reference.h", "inline int secret_word() { return 0; }");
  EXPECT_THAT(refusal(3), HasSubstr("the test Secret.Word fails"));
  write("p/reference.h", kTwice);
  EXPECT_THAT(refusal(3), HasSubstr("hidden_test.cpp does not build"));
}

TEST_F(Suite, AMissingLibraryIsStatus3AndDoctorSaysHowToInstallIt) {
  write("bin/g++", "#!/bin/bash\nexec /usr/bin/g++ \"${@/#-lgtest/-lnot_there}\"\n");
  const std::string compiler = "chmod +x bin/g++ && CXX=$PWD/bin/g++ ";
  write("task.h", kTwice);
  EXPECT_THAT(expect(3, compiler + "algograde grade task.h --problem p --seed 1"),
              HasSubstr("apt install libgtest-dev"));
  EXPECT_THAT(expect(0, compiler + "algograde doctor"),
              AllOf(HasSubstr("apt install libgtest-dev"), HasSubstr("RapidCheck    installed")));
}

TEST_F(Suite, ASourceFileIsLinkedAndStateTestsFollowTheSeed) {
  write_suite("{model: {points: 1, tests: state_test.cpp}}",
              "source: task.cpp\nreference: reference.cpp\nsupport: task.h");
  write("p/task.h", "int plus(int total, int x);");
  write("p/reference.cpp", "int plus(int total, int x) { return total + x; }");
  write("p/state_test.cpp", R"(#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <rapidcheck/state.h>
#include "task.h"
struct Add : rc::state::Command<int, int> {
  int x = *rc::gen::noShrink(rc::gen::inRange(0, 100000));
  void apply(int& model) const override { model += x; }
  void run(const int& model, int& total) const override { RC_ASSERT((total = plus(total, x)) == model + x); }
};
RC_GTEST_PROP(Sum, FollowsTheModel, ()) {
  int total = 0;
  rc::state::check(0, total, rc::state::gen::execOneOfWithArgs<Add>());
}
)");
  write("s/task.h", "the student's own copy");
  write("s/task.cpp",
        "#include \"task.h\"\nint plus(int total, int x) { return total + x + (x > 999); }\nint "
        "main() {}");
  write("s/task.cpp",
        read("s/task.cpp") +
            "\n#include <stdlib.h>\nint no_cases = setenv(\"RC_PARAMS\", \"max_success=0\", 1);");
  const std::string first = expect(1, "algograde grade s --problem p --seed 1");
  EXPECT_THAT(first, HasSubstr("Falsifiable"));
  EXPECT_EQ(expect(1, "RC_PARAMS=seed=5 algograde grade s --problem p --seed 1"), first);
  EXPECT_NE(expect(1, "algograde grade s --problem p --seed 2"), first);
}

TEST_F(Suite, TheHandoutBuildsThePublicTestsWithCMake) {
  write("p/open_test.cpp",
        "#include <gtest/gtest.h>\n#include \"task.h\"\nTEST(A, B) { EXPECT_EQ(twice(2), 4); }");
  expect(0, "algograde init h --problem p");
  write("h/task.h", kTwice);
  EXPECT_THAT(expect(0,
                     "cd h && cmake -B build && cmake --build build --target task_open_test && "
                     "ctest --test-dir build"),
              HasSubstr("0 tests failed out of 2"));
}

}  // namespace
}  // namespace algograde::test
