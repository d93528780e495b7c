#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "harness/base/support/text.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

constexpr const char* kLargestInPython = "def pick(a):\n    return a.index(max(a))\n";
constexpr const char* kValueOfPick = "def check(a, answer):\n    return a[answer]\n";

/// The problem is to give the index of a largest number.
class Authored : public testing::Test {
 protected:
  void write_problem(const std::string& reference, const std::string& more = "",
                     const std::string& cases = "{some: {count: 12, n: [3, 6], a: [7001, 7099]}}") {
    here.write(
        "p/spec.yaml",
        "format: 1\nid: pick\nreference: " + reference +
            "\ninstance: {n: {min: 1, max: 9}, a: {length: n, min: 0, max: 9999}}\nanswer: index\n"
            "groups: {all: {points: 10, cases: " +
            cases + "}}\n" + more);
    here.write("pick.py", kLargestInPython);
  }

  Outcome grade() { return here.run("algograde grade pick.py --problem p --seed 1 --format json"); }

  nlohmann::json graded_problem() {
    const Outcome outcome = grade();
    EXPECT_LE(outcome.status, 1) << outcome.err;
    return nlohmann::json::parse(outcome.out)["problems"][0];
  }

  void expect_fault(const std::string& detail) {
    const Outcome graded = grade();
    EXPECT_EQ(graded.status, 3) << graded.err;
    EXPECT_EQ(graded.out, "");
    EXPECT_THAT(graded.err, HasSubstr(detail));
    const Outcome checked = here.run("algograde check pick.py --problem p");
    EXPECT_EQ(checked.status, 3);
    EXPECT_EQ(checked.out + checked.err,
              "algograde: the reference or checker of `pick` failed, so nothing was graded. Please "
              "tell your instructor.\n");
  }

  void expect_fault_of_reference(const std::string& source, const std::string& detail,
                                 const std::string& more = "") {
    write_problem("reference.py", more);
    here.write("p/reference.py", source);
    expect_fault(detail);
  }

  void expect_fault_of_checker(const std::string& source, const std::string& detail,
                               const std::string& more = "") {
    here.write("p/checker.py", source);
    expect_fault_of_reference(kLargestInPython, detail,
                              "checker: checker.py\ngoal: greatest\n" + more);
  }

  Workspace here;
};

TEST_F(Authored, AFaultyReferenceGivesNoScore) {
  expect_fault_of_reference("def pick(a):\n    return a[99]\n",
                            "reference.py fails on this input: 5 70");
  expect_fault_of_reference("def pick(a:\n", "reference.py does not build");
  expect_fault_of_reference("def pick(a):\n    return -5\n", "breaks the problem's own rules");
  expect_fault_of_reference(
      "calls = []\ndef pick(a):\n    calls.append(a)\n    return int(len(calls) > 1)\n",
      "reference.py answers differently");
}

TEST_F(Authored, AFaultyCheckerGivesNoScore) {
  expect_fault_of_checker("def check(a, answer):\n    return 1 / 0\n",
                          "checker.py fails on this input");
  expect_fault_of_checker("def check(a, answer:\n", "checker.py does not build");
  expect_fault_of_checker("def check(a, answer):\n    pass\n", "must give the answer's value");
  expect_fault_of_checker("def check(a, answer):\n    return 'Never right.'\n", "Never right.");
  expect_fault_of_checker("def check(a, answer):\n    return float('nan')\n", "not finite");
  here.write("p/checker.py", "def check(a, answer):\n    return float('inf')\n");
  expect_fault_of_reference(kLargestInPython, "not finite", "checker: checker.py\ngoal: any\n");
  expect_fault_of_checker(
      "calls = []\ndef check(a, answer):\n    calls.append(a)\n    return len(calls)\n",
      "checker.py answers differently");
}

TEST_F(Authored, AHangGivesNoScore) {
  const std::string limits = "limits: {cpu_seconds: 0.1}\ntoolchains: {python: {time_factor: 1}}\n";
  expect_fault_of_reference("def pick(a):\n    while True: pass\n", "passed a limit", limits);
  expect_fault_of_checker("def check(a, answer):\n    while True: pass\n", "passed a limit",
                          limits);
}

TEST_F(Authored, AnAnswerThatBeatsTheReferenceGivesNoScore) {
  here.write("p/checker.py", kValueOfPick);
  expect_fault_of_reference("def pick(a):\n    return 0\n", "beats the reference",
                            "checker: checker.py\ngoal: greatest\n");
}

TEST_F(Authored, WithTheGoalAnyEveryLegalAnswerIsRight) {
  write_problem("reference.py", "checker: checker.py\ngoal: any\n");
  here.write("p/reference.py", "def pick(a):\n    return 0\n");
  here.write("p/checker.py", "def check(a, answer):\n    return a[answer] if answer else 'OK'\n");
  EXPECT_EQ(graded_problem()["score"], 10);
}

TEST_F(Authored, AReferenceMayBeInAnyLanguage) {
  const std::vector<std::pair<std::string, std::string>> references = {
      {"reference.py", "n, *a = map(int, open(0).read().split())\nprint(a.index(max(a)))\n"},
      {"reference.cpp", R"(#include <vector>
int pick(const std::vector<long long>& a) {
  int best = 0;
  for (int i = 0; i < (int)a.size(); ++i) if (a[i] > a[best]) best = i;
  return best;
})"},
      {"reference.c", R"(#include <stdio.h>
int main(void) {
  int n, a[9], best = 0;
  scanf("%d", &n);
  for (int i = 0; i < n; ++i) if (scanf("%d", a + i) == 1 && a[i] > a[best]) best = i;
  printf("%d\n", best);
})"},
      {"reference.java", R"(public class Main {
  public static void main(String[] args) {
    java.util.Scanner in = new java.util.Scanner(System.in);
    int a[] = new int[in.nextInt()], best = 0;
    for (int i = 0; i < a.length; ++i) if ((a[i] = in.nextInt()) > a[best]) best = i;
    System.out.println(best);
  }
})"}};
  for (const auto& [name, source] : references) {
    write_problem(name);
    here.write("p/" + name, source);
    EXPECT_EQ(graded_problem()["score"], 10) << name;
  }
}

TEST_F(Authored, ACheckerMayBeAProgramOrACppFunction) {
  here.write("p/reference.py", kLargestInPython);
  here.write("p/checker.py",
             "n, *a, answer = map(int, open(0).read().split())\nprint(a[answer])\n");
  here.write("p/checker.cpp",
             "#include <string>\n#include <vector>\n"
             "std::string check(std::vector<long long> a, int i) { return std::to_string(a[i]); }");
  for (const std::string checker : {"checker.py", "checker.cpp"}) {
    write_problem("reference.py", "goal: greatest\nobjective: height\nchecker: " + checker,
                  "{tie: {input: 3 5 1 5}}");
    here.write("pick.py", "def pick(a):\n    return 2\n");
    EXPECT_EQ(graded_problem()["score"], 10);
  }
  here.write("pick.py", "def pick(a):\n    return 0 if len(a) < 2 else 1\n");
  EXPECT_EQ(graded_problem()["groups"][0]["counterexample"]["reason"],
            "Your answer is allowed, but its height is 1; the best is 5.");
}

TEST_F(Authored, InheritedSourcesKeepTheirOwnConventions) {
  write_problem("reference.py", "checker: checker.py\ngoal: greatest\n");
  here.write("p/reference.py", kLargestInPython);
  here.write("p/checker.py", kValueOfPick);
  here.write(
      "week3.yaml",
      "format: 1\nextends: ./p\nid: tallest\nindex_base: 1\nfunction: {parameters: [n, a]}\n");
  here.write("tallest.py", "def tallest(n, a):\n    return a.index(max(a)) + 1\n");
  const Outcome outcome = here.run("algograde check tallest.py --problem week3.yaml");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_EQ(here.run("echo 3 1 9 2 | algograde solve week3.yaml").out, "2\n");
}

TEST_F(Authored, CasesComeFromAKattisFolder) {
  write_problem("none", "", "{given: {folder: data}}");
  here.write("p/data/sample/1.in", "2\n4 9\n");
  here.write("p/data/sample/1.ans", "1\n");
  here.write("p/data/secret/group1/01.in", "3\r\n9 4 4\r\n\r\n");
  here.write("p/data/secret/group1/01.ans", "0\r\n");
  here.write("p/data/secret/group1/01.desc", "The first is largest.");
  here.write("p/data/secret/testdata.yaml", "on_reject: break\n");
  here.write("p/data/secret/2.IN",
             "\xef\xbb\xbf"
             "1 5");
  here.write("p/data/secret/2.out", "0");
  const nlohmann::json problem = graded_problem();
  EXPECT_EQ(problem["score"], 10);
  EXPECT_EQ(problem["groups"][0]["cases"], 3);

  here.write("p/data/sample/1.ans", "0\n");
  EXPECT_EQ(graded_problem()["verdict"], "wrong_answer");
  write_problem("../pick.py", "", "{given: {folder: data}}");
  expect_fault("disagrees with the reference");

  here.write("p/data/sample/1.in", "2\n4\n");
  const Outcome refused = grade();
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("data/sample/1.in:2: the input ends before entry 2 of a"));
}

TEST_F(Authored, AGraphProblemNeedsNoGroupsOfItsOwn) {
  here.write("p/spec.yaml", R"(format: 1
id: pick
reference: reference.py
instance:
  n: {min: 1, max: 200}
  m: {min: 0, max: 500}
  us: {length: m, min: 0, max: n - 1}
  vs: {length: m, min: 0, max: n - 1}
  costs: {length: m, min: 1, max: 1000}
graph: {edges: [us, vs], simple: true, connected: true}
answer: integer
wrong_methods:
  ignores_cycles: {source: ../pick.py, habit: take the cheapest edges, hint: Some close a cycle.}
)");
  here.write("p/reference.py", R"(def pick(n, us, vs, costs):
    part, total = list(range(n)), 0
    for cost, u, v in sorted(zip(costs, us, vs)):
        if part[u] != part[v]:
            total += cost
            part = [part[u] if p == part[v] else p for p in part]
    return total
)");
  here.write("pick.py", "def pick(n, us, vs, costs):\n    return sum(sorted(costs)[:n - 1])\n");
  const nlohmann::json problem = graded_problem();
  EXPECT_EQ(problem["diagnosis"]["id"], "ignores_cycles");
  EXPECT_THAT(problem["groups"][2]["counterexample"]["input"].get<std::string>(),
              testing::StartsWith("4 4\n"));
}

TEST_F(Authored, NewWritesAShortProblemThatValidates) {
  ASSERT_EQ(here.run("algograde new '3rd Week/'").status, 0);
  const std::string spec = here.read("3rd Week/spec.yaml");
  EXPECT_LE(split_lines(spec).size(), 30);
  EXPECT_THAT(spec, HasSubstr("\nid: problem_3rd_week\n"));
  EXPECT_THAT(spec, testing::StartsWith("# yaml-language-server: $schema=spec.schema.json\n"));
  EXPECT_EQ(here.read("3rd Week/spec.schema.json"), here.run("algograde schema spec").out);
  const Outcome validated = here.run("cd '3rd Week' && algograde validate --seeds 1 --quick");
  EXPECT_EQ(validated.status, 0) << validated.out << validated.err;
}

TEST_F(Authored, NewOverwritesNothing) {
  here.write("p/statement.md", "mine");
  for (const char* folder : {"p", "p/statement.md"}) {
    const Outcome outcome = here.run(std::string("algograde new ") + folder);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("statement.md"));
  }
  EXPECT_EQ(here.run("ls p; cat p/statement.md").out, "statement.md\nmine");
}

}  // namespace
}  // namespace algograde::test
