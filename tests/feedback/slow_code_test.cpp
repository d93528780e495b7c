#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::StartsWith;

std::string python_value_with(const std::string& first) {
  return "def wis_value(w):\n  " + first +
         "\n  a = b = 0\n  for x in w: a, b = b, max(b, a + x)\n  return b\n";
}

/// The problem's part of the report, for `wis_value` with these changes to its groups.
nlohmann::json grade_value(const std::string& groups, const std::string& file,
                           const std::string& source) {
  const QuickWorkspace space;
  space.write(
      "value.yaml",
      "{format: 1, extends: wis_value, limits: {cpu_seconds: 0.3}, groups: {" + groups + "}}");
  space.write(file, source);
  return space.report("--problem value.yaml " + file)["problems"][0];
}

TEST(SlowCode, PrintsAreShownAfterATimeoutOrACrash) {
  const QuickWorkspace space;
  const std::string print = "std::ios::sync_with_stdio(false); std::cout << \"got here\\n\"; ";
  const std::vector<std::pair<std::string, std::string>> files = {
      {"a.cpp", wis_function(print + "for (volatile int i = 0;;) i = 1;", "#include <iostream>")},
      {"b.cpp", wis_function(print + "*(volatile int*)8 = 1;", "#include <iostream>")},
      {"c.py", "def max_weight_independent_set(w):\n  print('got here')\n  while True: pass\n"}};
  for (const auto& [file, source] : files)
    EXPECT_THAT(counterexample_of(space.grade(file, source))["printed"], HasSubstr("got here"))
        << file;
}

TEST(SlowCode, AHangIsShownOnTheSmallestInputAndCostsNoOtherGroup) {
  const auto problem = grade_value("random: none, growth: none", "a.py",
                                   python_value_with("while len(w) == 1: pass"));
  EXPECT_EQ(problem["verdict"], "timeout");
  EXPECT_THAT(counterexample_of(problem)["input"], StartsWith("1\n"));
  EXPECT_EQ(problem["max_score"].get<int>() - problem["score"].get<int>(), 15);
}

TEST(SlowCode, HopelessCasesAreStoppedEarlyAndTheReportSaysSo) {
  const auto problem =
      grade_value("edge: none, small: none, random: none", "a.cpp", R"(#include <vector>
long long wis_value(const std::vector<long long>& w) {
  long long a = 0, b = 0;
  for (long long x : w) {
    for (volatile long long y : w) y = 0;
    long long c = a + x > b ? a + x : b;
    a = b, b = c;
  }
  return b;
})");
  EXPECT_EQ(problem["groups"][1]["verdict"], "timeout");
  EXPECT_EQ(problem["groups"][2]["verdict"], "too_slow");
  EXPECT_THAT(problem["notes"], Contains(HasSubstr("`large` was stopped before its time limit")));
}

TEST(SlowCode, ShiftingAPythonListIsQuadratic) {
  const std::string growth_only =
      "examples: none, edge: none, small: none, random: none, large: none";
  for (const char* shift : {"v.pop(0)", "del v[0]", "v = v[1:]"}) {
    const auto problem = grade_value(
        growth_only, "a.py", python_value_with(std::string("v = list(w)\n  while v: ") + shift));
    EXPECT_EQ(problem["verdict"], "too_slow") << shift;
    EXPECT_THAT(problem["groups"][0]["reason"], HasSubstr("move or copy")) << shift;
  }
  EXPECT_EQ(grade_value(growth_only, "a.py",
                        python_value_with("v = list(w)\n  while v: v.pop()"))["verdict"],
            "pass");
}

TEST(SlowCode, ShiftingAListInAPythonGeneratorIsQuadraticToo) {
  const QuickWorkspace space;
  space.write("p/spec.yaml",
              "format: 1\nid: task\nreference: reference.py\nanswer: integers\n"
              "instance: {n: {min: 1, max: 100000}, a: {length: n, min: 0, max: 9}}\n"
              "groups: {growth: {points: 1, growth: n, cases: {any: {}}}}");
  space.write("p/reference.py", "def task(a): return a");
  space.write("task.py", "def task(a):\n  while a: yield a.pop(0)\n");
  EXPECT_THAT(space.report("--problem p task.py")["problems"][0]["groups"][0]["reason"],
              HasSubstr("move or copy"));
}

TEST(SlowCode, ATerminalShowsTheInputThatTakesLong) {
  const QuickWorkspace space;
  space.write("a.py", "def max_weight_independent_set(w):\n  while True: pass\n");
  const std::string screen =
      space.run("TERM=xterm script -qec 'algograde check a.py --problem quick.yaml' /dev/null").out;
  EXPECT_THAT(screen, HasSubstr("quick: examples: still running on "));
}

TEST(PartialCredit, IsAShareOfRecipesAndNotOfLuckyCases) {
  const auto score = [](const std::string& partial) {
    return grade_value(
        "examples: none, edge: none, small: none, random: none, large: none, growth: none, "
        "own: {points: 12, " +
            partial +
            " cases: {short: {count: 9, n: 2}, "
            "nearly_all_pass: {count: every, n: 3, weights: [0, 4]}, "
            "given: {input: [1 5, 3 4 4 4]}}}",
        "a.py", python_value_with("if w == [4, 4, 4]: return 0"))["score"];
  };
  EXPECT_EQ(score("partial: true,"), 6);
  EXPECT_EQ(score(""), 0);
}

}  // namespace
}  // namespace algograde::test
