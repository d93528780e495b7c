#include <gmock/gmock.h>

#include <array>
#include <string>

#include "harness/base/support/text.hpp"
#include "tests/habits/programs.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

TEST(BothForms, AProgramBesideTheStubIsGradedEvenIfItIsWrong) {
  const std::string stub =
      "def max_weight_independent_set(w):\n    raise NotImplementedError('not written yet')\n";
  const auto right =
      QuickWorkspace().grade("a.py", stub + python_solver("def solve(w):") + python_main("solve"));
  EXPECT_EQ(right["verdict"], "pass");
  EXPECT_THAT(right["notes"].dump(), HasSubstr("`max_weight_independent_set` is not written"));
  const auto wrong = QuickWorkspace().grade("a.py", stub + python_main("(lambda w: [])"));
  EXPECT_EQ(wrong["interface"], "program");
  EXPECT_EQ(wrong["verdict"], "wrong_answer");
}

TEST(BothForms, AFunctionThatNeedsItsMainPassesAsAProgram) {
  const auto problem = QuickWorkspace().grade(
      "a.cpp", replace_all(wis_function("", "#include <cstdio>\nint size;"), "w.size()", "size") +
                   "int main() { scanf(\"%d\", &size); std::vector<long long> w(size); for (auto& "
                   "x : w) scanf(\"%lld\", &x);\n"
                   "auto s = max_weight_independent_set(w); printf(\"%zu\", s.size()); for (int i "
                   ": s) printf(\" %d\", i); }");
  EXPECT_EQ(problem["verdict"], "pass");
  EXPECT_THAT(problem["notes"].dump(), HasSubstr("does not give the right answers by itself"));
}

TEST(BothForms, OfTwoWrongOnesTheSameIsGradedUnderEverySeed) {
  const QuickWorkspace space;
  // Each form fails on other cases, which the seed draws more or less often.
  space.write("a.py", python_solver("def solve(w):") +
                          "def max_weight_independent_set(w): return [] if len(w) == 2 and w[0] % "
                          "3 == 1 else solve(w)\n" +
                          "def other(w): return [] if len(w) == 1 else solve(w)\n" +
                          python_main("other"));
  int failures = 0;
  for (const std::string seed : {"1", "2", "3", "4", "5"}) {
    const Outcome outcome =
        space.run("algograde grade a.py --problem quick.yaml --format json --seed " + seed);
    const auto problem = nlohmann::json::parse(outcome.out)["problems"][0];
    EXPECT_EQ(problem["interface"], "function") << seed;
    if (problem["verdict"] == "pass") continue;
    ++failures;
    EXPECT_THAT(problem["notes"].dump(), HasSubstr("Your main program was tried too"));
  }
  EXPECT_GT(failures, 0);
}

TEST(PythonTopLevel, ALoopThatAsksUntilItGetsInputEnds) {
  for (const std::string handler :
       {"except ValueError: continue", "except Exception: print('again')", "except: pass"}) {
    const std::string loop =
        "import sys\nwhile True:\n    try:\n        n = int(sys.stdin.readline())\n        break\n "
        "   " +
        handler + "\n";
    const auto problem = QuickWorkspace().grade("a.py", loop + kPythonFunction);
    EXPECT_EQ(problem["verdict"], "pass") << problem.dump();
    EXPECT_EQ(problem["interface"], "function");
  }
}

TEST(PythonTopLevel, AThreadThatWaitsForInputIsNotBlamedOnTheFunction) {
  const auto problem =
      QuickWorkspace().grade("a.py",
                             "import threading\ndef max_weight_independent_set(w): return "
                             "[]\nthreading.Thread(target=input).start()\n");
  EXPECT_EQ(problem["verdict"], "wrong_answer");
  EXPECT_EQ(problem["interface"], "function");
}

TEST(EarlierErrors, AreNotHiddenByLaterOnes) {
  const QuickWorkspace space;
  EXPECT_THAT(
      reason_of(space.grade(
          "a.py", "A = flaot(1)\nB = A + 1\ndef max_weight_independent_set(w): return B\n")),
      testing::AllOf(HasSubstr("a.py:1: "), HasSubstr("flaot")));
  EXPECT_THAT(reason_of(space.grade(
                  "a.py", "T = []\nT.apend(0)\ndef max_weight_independent_set(w): return T\n")),
              testing::AllOf(HasSubstr("a.py:2 had failed"), HasSubstr("apend")));
  const auto python = space.grade("a.py",
                                  "import threading\ndef work():\n    "
                                  "[][int(input()[0])]\nthreading.Thread(target=work).start()\n");
  EXPECT_EQ(python["verdict"], "crash");
  EXPECT_THAT(reason_of(python), HasSubstr("a.py:3: An index"));
  const auto java = space.grade(
      "a.java", java_class("class A",
                           "String[] got = {null}; Thread t = new Thread(() -> { got[0] = \"\" + "
                           "w[n]; }); t.start(); t.join();\ntext = got[0].trim();"));
  EXPECT_THAT(reason_of(java), HasSubstr("a.java:11: An index"));
}

TEST(JavaMains, TheHandoutsClassComesFirstAndARightOneWins) {
  const std::string demo =
      " { public static void main(String[] a) { System.out.println(\"ok\"); } }\n";
  const auto usual =
      QuickWorkspace().grade("a.java", java_class("class Alpha") + java_class("class Solution"));
  EXPECT_THAT(usual["notes"].dump(), HasSubstr("That of `Solution` was run"));
  const auto other =
      QuickWorkspace().grade("a.java", "class Solution" + demo + java_class("class Zeta"));
  EXPECT_EQ(other["verdict"], "pass");
  EXPECT_THAT(other["notes"].dump(), HasSubstr("That of `Zeta` was run"));
}

TEST(JavaExit, GivesOneReportBesideABusyLoop) {
  const QuickWorkspace space(
      "  examples: {cases: {many: {count: every, n: [1, 4], weights: [0, 3]}}}\n");
  space.write("a.java",
              java_class("class A",
                         "if (n == 4 && w[0] == 2 && w[1] + w[2] == 1 && w[3] == 3) text = \"0\";",
                         "System.exit(0);"));
  const Outcome outcome = space.run(R"(
    core=$(taskset -cp $$ | grep -o '[0-9]*$')
    grade() { "$@" algograde grade a.java --problem quick.yaml --seed 1; }
    grade >calm
    taskset -c "$core" timeout 120 sh -c 'while :; do :; done' & busy=$!
    grade taskset -c "$core" >busy
    kill $busy; cat calm; cmp calm busy)");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("wrong answer"));
}

TEST(NearMisses, AreNamedWithTheirLine) {
  const std::vector<std::array<std::string, 3>> cases = {
      {"a.py", "class Solver:\n    def max_weight_independent_set(self, w): pass\n",
       "a.py:2: The function `max_weight_independent_set` was found here. It is inside the class "
       "Solver."},
      {"a.py", "# one\ndef MaxWeightIndependantSet(w): pass\n",
       "a.py:2: The function `MaxWeightIndependantSet` was found here. Rename it to "
       "`max_weight_independent_set`."},
      {"a.py", "def main():\n    print(0)\n", "It defines main(), but never calls it."},
      {"a.py", "def max_weight_independent_set(n,\n  w): pass\n",
       "It has 2 parameters, and needs 1."},
      {"a.cpp",
       "/* a\n b */ namespace course {\n" + replace_all(wis_function(""), "#include <vector>", "") +
           "}",
       "inside the namespace course"},
      {"a.cpp",
       "#include <vector>\nstd::vector<int> max_weight_independent_set(std::vector<short> w) { "
       "return {}; }\nint main() {}",
       "Parameter 1 has the type `vector<short>`. Change it to `vector<long long>`."},
      {"a.java", "class Solution {\n  int[] maxWeightIndependentSet(long[] w) { return null; }\n}",
       "a.java:2: The function `maxWeightIndependentSet` was found here. Make it `static`."}};
  for (const auto& [file, source, words] : cases) {
    const auto problem =
        QuickWorkspace().grade(file, (file == "a.cpp" ? "#include <vector>\n" : "") + source);
    EXPECT_THAT(problem.dump(), HasSubstr(words));
  }
}

}  // namespace
}  // namespace algograde::test
