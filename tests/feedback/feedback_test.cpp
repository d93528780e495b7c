#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/support/grading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::Not;

struct CrashCase {
  const char* name;
  const char* file;
  std::string source;
  const char* reason;
};

class Crashes : public testing::TestWithParam<CrashCase> {};

TEST_P(Crashes, NameTheLineAndTheCause) {
  const auto problem = QuickWorkspace().grade(GetParam().file, GetParam().source);
  EXPECT_EQ(problem["verdict"], "crash");
  EXPECT_THAT(reason_of(problem), HasSubstr(GetParam().reason));
  EXPECT_TRUE(problem["diagnosis"].is_null());
}

INSTANTIATE_TEST_SUITE_P(
    Causes, Crashes,
    testing::Values(
        CrashCase{"Vector", "a.cpp", wis_function("if (w[1] < 0) return {};"),
                  "a.cpp:4: An index is out of range"},
        CrashCase{"Array", "a.c", wis_program("static int a[3]; volatile int i = 3; a[i] = 1;"),
                  "a.c:6: An index is out of range"},
        CrashCase{"Stack", "a.cpp",
                  wis_function("if (f(w[0])) return {};",
                               "int f(long long n) { volatile int x = f(n + 1); return x; }"),
                  "a.cpp:2: Stack overflow"},
        CrashCase{"Null", "a.c", wis_program("int* volatile p = 0; *p = 1;"),
                  "a.c:6: A null pointer"},
        CrashCase{"Division", "a.cpp",
                  wis_function("if (w.size() / (w.size() - 1) > 9) return {};"),
                  "a.cpp:4: Division by zero"},
        CrashCase{"Exception", "a.cpp",
                  wis_function("throw std::runtime_error(\"oops\");", "#include <stdexcept>"),
                  "a.cpp:4: Uncaught exception std::runtime_error: oops"},
        CrashCase{"Comparator", "a.cpp",
                  wis_function("std::vector<int> v(40); std::sort(v.begin(), v.end(), [&](int a, "
                               "int b) { return w[a] >= w[b]; });",
                               "#include <algorithm>"),
                  "a.cpp:4: A comparator is not a strict order"},
        CrashCase{"ComparatorThatRunsOffTheHeap", "a.cpp",
                  wis_function("std::vector<Job> v(17); std::sort(v.begin(), v.end(), [](Job a, "
                               "Job b) { return a.w * b.l >= b.w * a.l; });",
                               "#include <algorithm>\nstruct Job { long long w, l; int i; };"),
                  "a.cpp:5: A comparator is not a strict order"},
        CrashCase{"PythonStack", "a.py",
                  "def max_weight_independent_set(w):\n  return max_weight_independent_set(w)\n",
                  "a.py:2: Stack overflow"},
        CrashCase{"PythonIndex", "a.py", "def max_weight_independent_set(w):\n  return [w[99]]\n",
                  "a.py:2: An index is out of range"},
        CrashCase{"PythonNone", "a.py", "n = int(input())\nprint(None.left)\n",
                  "a.py:2: None is used"}),
    [](const auto& instance) { return instance.param.name; });

TEST(Check, FitsOneScreenAndItsReplayCommandWorks) {
  const Workspace space;
  space.write("wis.cpp", sample("wis/heaviest_first_sorted.cpp"));
  const Outcome outcome = space.run("algograde check wis.cpp");
  EXPECT_EQ(outcome.status, 1);
  const std::vector<std::string_view> lines = split_lines(outcome.out);
  EXPECT_LE(lines.size(), 23U);
  for (const std::string_view line : lines) EXPECT_LE(display_width(line), 80U) << line;
  EXPECT_THAT(outcome.out, HasSubstr("You seem to take the heaviest vertex first."));
  EXPECT_THAT(outcome.out, Not(HasSubstr("\x1b")));
  ASSERT_TRUE(lines.back().starts_with("Replay: "));
  const Outcome replay = space.run(std::string(lines.back().substr(8)));
  EXPECT_EQ(replay.status, 1);
  EXPECT_THAT(replay.out, HasSubstr("the best weighs"));
  EXPECT_EQ(space.run("echo 1 5 | algograde check wis.cpp --input -").status, 0);
}

TEST(Check, WatchRunsAgainOnSave) {
  const QuickWorkspace space;
  space.write("in/wis.py", "def max_weight_independent_set(w): return []\n");
  space.write("right.py", sample("wis/table_function.py"));
  const Outcome outcome = space.run(
      "algograde check in --problem quick.yaml --watch > log 2>&1 & "
      "await() { for i in $(seq 600); do grep -q \"$1\" log && return; sleep .05; done; }; "
      "await Watching; mv right.py in/wis.py; await 25/25; kill $!; wait; cat log");
  EXPECT_THAT(outcome.out, HasSubstr("wrong answer, 0/25"));
  EXPECT_THAT(outcome.out, HasSubstr("pass, 25/25"));
}

TEST(Grade, OneSeedGivesOneReportWhateverElseGoesOn) {
  const QuickWorkspace space;
  space.write("steps.yaml",
              "format: 1\nextends: wis\ngroups: {small: none, random: none, large: none, growth: "
              "{growth: {bound: n, up_to: 4000}}}\n");
  space.write("a.cpp", wis_function("if (w.size() == 2 && w[0] > 50) return {}; volatile int x; "
                                    "for (auto a : w) for (auto b : w) x = a < b;"));
  auto idle = space.report("a.cpp --problem steps.yaml");
  auto busy =
      space.report("a.cpp --problem steps.yaml",
                   "for i in 1 2 3 4; do (while kill -0 $$; do :; done) >/dev/null 2>&1 & done; "
                   "RC_PARAMS='seed=7 max_success=0 max_size=1' exec");
  const auto growth = idle["problems"][0]["groups"][2];
  EXPECT_EQ(growth["verdict"], "too_slow");
  EXPECT_THAT(growth["reason"], HasSubstr("grow like n²; full marks need n"));
  EXPECT_EQ(counterexample_of(idle["problems"][0])["input"], "2\n51 0\n");
  idle.erase("timing");
  busy.erase("timing");
  EXPECT_EQ(idle, busy);
}

TEST(Grade, ALargeConstantFactorCostsNothing) {
  const QuickWorkspace space;
  space.write(
      "steps.yaml",
      "format: 1\nextends: wis\ngroups: {edge: none, small: none, random: none, large: none}\n");
  space.write(
      "a.cpp",
      wis_function("volatile int x; for (auto i = 0UL; i < 2000 * w.size() + 300000; ++i) x = i;"));
  EXPECT_EQ(space.report("a.cpp --problem steps.yaml")["score"], 25);
}

TEST(Visibility, HiddenDataReachesOnlyTheInstructor) {
  for (const std::string visibility : {"verdict", "hidden"}) {
    const QuickWorkspace space("  secret: {points: 5, visibility: " + visibility +
                               ", cases: {one: {input: 3 777001 777002 777001}}}\n");
    space.write("a.py", sample("wis/table_function.py") + R"(
right = max_weight_independent_set
def max_weight_independent_set(w):
    print("saw", w)
    return [1] if w == [777001, 777002, 777001] else right(w)
)");
    const std::string arguments = " a.py --problem quick.yaml --seed hush-hush";
    const Outcome outcome =
        space.run("algograde grade" + arguments +
                  " -o r.json -o r.html -o r.txt; cat r.html r.txt; algograde check" + arguments);
    EXPECT_THAT(space.read("r.json"), HasSubstr("777002"));
    EXPECT_THAT(space.read("r.txt"), HasSubstr("25/30"));
    for (const char* secret : {"777", "hush-hush"})
      EXPECT_THAT(outcome.out + outcome.err, Not(HasSubstr(secret)));
    EXPECT_EQ(contains(outcome.out, "secret"), visibility == "verdict");
    EXPECT_EQ(outcome.status, visibility == "verdict" ? 1 : 0);
  }
}

TEST(Pages, TheReportDrawsBothAnswersAndKeepsStudentTextAsText) {
  const QuickWorkspace space(
      "  growth_too: {points: 1, growth: {bound: n, up_to: 500}, cases: {random: {}}}\n");
  space.write(
      "<img>.cpp",
      wis_function(
          "puts(\"</pre><script>document.title = 1</script>\"); if (w.size() == 2) return {0, 1};",
          "#include <stdio.h>"));
  space.run("algograde grade '<img>.cpp' --problem quick.yaml -o report.html");
  const std::string probe = R"(
    const [a, b] = [...document.querySelectorAll('.pair figure')].map(e => e.getBoundingClientRect());
    return [document.querySelectorAll('script, img, link').length, document.querySelectorAll('svg').length,
            document.body.innerText.includes('<script>'), a.top == b.top,
            document.documentElement.scrollWidth <= window.innerWidth].join(' ');)";
  EXPECT_EQ(space.in_browser("report.html", probe), "0 3 true true true");
  EXPECT_EQ(space.in_browser("report.html", probe, 360), "0 3 true false true");
}

TEST(Pages, ALessonFitsAPhone) {
  const Workspace space;
  const Outcome text = space.run(
      "echo 20 $(seq 101 120) > in; algograde solve optimal_bst in --explain -o lesson.html; "
      "echo 5 14 7 5 5 4 | algograde solve huffman --explain");
  EXPECT_THAT(text.out, HasSubstr("75.35"));
  EXPECT_EQ(space.in_browser("lesson.html",
                             "return [document.querySelectorAll('svg').length > 0, "
                             "document.documentElement.scrollWidth <= window.innerWidth].join(' ')",
                             360),
            "true true");
}

TEST(CommandLine, WrongCallsAreStatusTwoAndSayWhy) {
  const Workspace space;
  space.write("main.cpp", "");
  space.write("bad.yaml", "format: 1\nextends: wis\nindex_bsae: 1\n");
  const std::vector<std::pair<std::string, std::string>> calls = {
      {"chek", "`check`"},
      {"grade nowhere", "no such file"},
      {"grade main.cpp", "--problem"},
      {"grade main.cpp --problem hufman", "`huffman`"},
      {"grade main.cpp --problem bad.yaml", "bad.yaml:3"},
      {"grade main.cpp --problem bad.yaml", "index_base"},
      {"grade main.cpp --problem wis --format pdf", "json"},
      {"grade main.cpp --problem wis -o .", "is a folder"},
      {"check main.cpp --problem wis --group tiny", "small"}};
  for (const auto& [call, message] : calls) {
    const Outcome outcome = space.run("algograde " + call);
    EXPECT_EQ(outcome.status, 2) << call;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
}

TEST(CommandLine, AnEmptyFolderMissesAllFiveAndTheDefaultSeedIsWarnedOf) {
  const Outcome outcome = Workspace().run("algograde grade . --format json");
  const auto report = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(report["max_score"], 500);
  EXPECT_EQ(report["problems"][4]["verdict"], "missing");
  EXPECT_THAT(outcome.err, HasSubstr("default seed"));
}

TEST(CommandLine, HelpShowsExamplesAndListShowsStatements) {
  const Workspace space;
  for (const std::string command : {"", "check", "grade", "solve", "list", "doctor", "validate"}) {
    EXPECT_THAT(space.run("algograde " + command + " --help").out, HasSubstr("Examples:\n  "))
        << command;
  }
  EXPECT_THAT(space.run("algograde list").out, HasSubstr("scheduling_value"));
  EXPECT_THAT(space.run("algograde list fractional_knapsack").out, HasSubstr("12 decimal places"));
}

TEST(Validate, ReportsSurprisesLuckAndSurvivingMutants) {
  const QuickWorkspace space(
      "  rare: {points: 1, cases: {drawn: {count: 60, n: 2, weights: [100, 140]}}}\n");
  space.write("samples/right.c", wis_program(""));
  space.write("samples/rare.py",
              sample("wis/table_function.py") +
                  "\nright = max_weight_independent_set\n"
                  "def max_weight_independent_set(w): return [] if w[0] == 120 else right(w)\n");
  space.write(
      "samples/expected.yaml",
      "format: 1\nsamples: {right.c: {verdict: crash}, rare.py: {verdict: wrong_answer}}\n");
  const Outcome outcome = space.run("algograde validate quick.yaml --seeds 3");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("error: right.c (seed 1, 2, 3) got pass, not crash"));
  EXPECT_THAT(outcome.out, HasSubstr("rare.py is caught only by luck"));

  space.write("value.yaml",
              "format: 1\nextends: wis_value\ngroups: {small: none, random: none, large: none, "
              "growth: none}\n");
  space.write("m.py",
              "def wis_value(w):\n  a = b = 0\n  for x in w:\n    a, b = b, (a + x if a + x > b "
              "else b)\n  return b\n"
              "'''Never run:\n1 + 1'''\ndef main():\n\n  print(wis_value([1, 2]))\n"
              "if __name__ == '__main__':\n  exit(main() or 0)");
  const std::string mutation =
      space.run("algograde validate value.yaml --mutate --solution m.py").out;
  EXPECT_THAT(mutation, HasSubstr("5 of 6 mutants caught"));
  EXPECT_THAT(mutation, HasSubstr("survived: line 4, `>` to `>=`"));
}

TEST(Validate, MutatesMainOnlyWhereItRuns) {
  const QuickWorkspace space;
  space.write("one.yaml",
              "{format: 1, extends: wis_value, groups: {examples: none, edge: none, small: none, "
              "random: none, large: none, growth: none, "
              "lone: {points: 1, cases: {lone: {count: 3, n: 1, weights: [1, 9]}}}}}");
  space.write("function.cpp",
              "#include <vector>\nint main();\nint main() { for (char c : {'}'}) return c + 1; }\n"
              "auto wis_value(const auto& weights) { return weights[0]; }\n");
  EXPECT_THAT(space.run("algograde validate one.yaml --mutate --solution function.cpp").out,
              HasSubstr("2 of 2 mutants caught"));
  space.write("program.py", "if __name__ == '__main__':\n  print(open(0).read().split()[1])\n");
  EXPECT_THAT(space.run("algograde validate one.yaml --mutate --solution program.py").out,
              HasSubstr("5 of 5 mutants caught"));
}

}  // namespace
}  // namespace algograde::test
