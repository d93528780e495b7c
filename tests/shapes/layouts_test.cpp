#include <fmt/format.h>

#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

TEST_F(Exercise, SeveralInstancesCatchACounterThatIsNeverReset) {
  write_problem(
      "instances: {min: 1, max: 5}\ninstance: {n: {min: 1, max: 5}, a: {length: n, min: 0, max: "
      "9}}\nanswer: {type: integer, layout: 'Case #{case}: {answer}'}",
      "for case in range(int(input())):\n    input()\n    print(f'Case #{case + 1}:', sum(map(int, "
      "input().split())))\n");
  EXPECT_EQ(expect(0, "echo 2  2 3 4  1 5 | algograde solve p"), "Case #1: 7\nCase #2: 5\n");
  expect_pass("py", read("p/reference.py"), "program");
  expect_pass("py", "def task(a):\n    return sum(a)\n");
  const Json graded =
      grade("py",
            "total = 0\nfor case in range(int(input())):\n    input()\n    total += sum(map(int, "
            "input().split()))\n    print(f'Case #{case + 1}:', total)\n");
  EXPECT_EQ(failing_input(graded), "2\n1\n1\n1\n0\n");
  EXPECT_THAT(graded.dump(), HasSubstr("Instance 2 of 2: You answered 1; the right answer is 0."));
}

TEST_F(Exercise, ABundledProblemCanBeGivenSeveralInstances) {
  write("p/spec.yaml",
        "format: 1\nextends: wis\nid: task\ninstances: {min: 1, max: 3}\ngroups: {small: none, "
        "random: none, large: none}\n");
  EXPECT_EQ(expect(0, "echo 2  3 2 3 2  1 5 | algograde solve p"), "2\n0 2\n1\n0\n");
  write("task.py",
        "def max_weight_independent_set(w):\n    return list(range(sum(w[::2]) <= sum(w[1::2]), "
        "len(w), 2))\n");
  EXPECT_EQ(report("task.py")["diagnosis"]["id"], "odd_or_even");
  write("p/spec.yaml", "format: 1\nextends: inversions\nid: task\ninstances: {min: 1, max: 3}\n");
  EXPECT_EQ(expect(0, "echo 2  2 2 1  1 5 | algograde solve p"), "1\n0\n");
}

TEST_F(Exercise, AProblemMayHaveNoInput) {
  write_problem("instance: none\nanswer: line", "print('Hello, World!')\n", "");
  EXPECT_EQ(expect(0, "algograde solve p"), "Hello, World!\n");
  expect_pass("c", "#include <stdio.h>\nint main(void) { puts(\"Hello, World!\"); }", "program");
  expect_pass("cpp", "#include <string>\nstd::string task() { return \"Hello, World!\"; }");
  EXPECT_EQ(grade("py", "print('Hello,  World!')")["score"], 0);
  expect(0,
         "algograde init h --problem p --language python && cp p/reference.py h/task.py && h/check "
         "&& cd h && python3 -m unittest");
}

TEST_F(Exercise, AnInputOfLinesIsReplayedWithItsLines) {
  write_problem(
      "instance: {a: {length: {min: 0, max: 5}, alphabet: 'x '}, b: {length: {min: 1, max: 5}, "
      "alphabet: 'x '}}\nanswer: integer",
      "def task(a, b):\n    return b.count(' ')\n");
  write("task.py", "input()\nprint(0)\n");
  const std::string said = expect(1, "algograde check task.py --problem p");
  EXPECT_THAT(said, HasSubstr("printf '%s\\n' '' 'x x'"));
  EXPECT_THAT(expect(1, said.substr(said.rfind("Replay: ") + 8)),
              HasSubstr("the right answer is 1"));
}

TEST_F(Exercise, AnEmptyAnswerIsHandedOutAndCanBePrinted) {
  write_problem("instance: {n: {min: 1, max: 5}, s: {length: n, alphabet: ab}}\nanswer: word",
                "def task(s):\n    return s.replace('a', '')\n",
                "groups: {all: {points: 1, cases: {c: {count: every, n: [1, 3]}}}}");
  expect(0, "algograde init h --problem p --language python");
  write("h/task.py", "def task(s):\n    return s.replace('a', '') or 'b'\n");
  EXPECT_THAT(expect(1, "h/check"), HasSubstr("the right answer is \"\""));
  write("h/task.py", "input()\nprint(input().replace('a', ''))\n");
  EXPECT_THAT(expect(0, "h/check"), HasSubstr("14 cases"));
}

TEST_F(Exercise, AnAnswerThatNoProgramCouldPrintIsOurFault) {
  write_problem("instance: {k: {min: 0, max: 9}}\nanswer: word",
                "def task(k):\n    return 'two words'\n");
  write("task.py", "print('two words')");
  EXPECT_THAT(expect(3, "algograde grade task.py --problem p"), HasSubstr("needs `type: line`"));
}

TEST_F(Exercise, FixedCasesMayHoldRealsAndMatrices) {
  write_problem(
      "instance: {n: {min: 1, max: 9}, x: {type: real, length: [n, n], min: 0, max: 9}}\nanswer: "
      "{type: real, tolerance: 0.01}",
      "def task(x):\n    return x[0][-1] / 3\n",
      "groups: {all: {points: 1, cases: {c: {folder: data}}}}");
  write("p/data/1.in", "2\r\n0.5 1.0000000001\r\n3 4e0\r\n");
  write("p/data/1.ans", "0.333");
  const auto printing = [&](const char* digits) {
    return grade("py",
                 fmt::format("input()\nprint(f'{{float(input().split()[-1]) / 3:.{}f}}')", digits));
  };
  EXPECT_EQ(printing("2")["verdict"], "pass");
  EXPECT_THAT(printing("1").dump(), HasSubstr("print at least 3 decimal places"));
  EXPECT_THAT(expect(0, "algograde list p"),
              HasSubstr("within 0.01 of the right value, absolute or relative"));
}

TEST_F(Exercise, TheStatementGivesASecondBoundOnlyWhereItIsTighter) {
  write_problem(
      "instance: {n: {min: 1, max: 99}, a: {min: 0, max: n - 1}, b: {min: 0, max: [n, 7]}}\n"
      "answer: integer",
      "def task(n, a, b):\n    return n\n");
  const std::string statement = expect(0, "algograde list p");
  EXPECT_THAT(statement, HasSubstr("from 0 to `n - 1`\n"));
  EXPECT_THAT(statement, HasSubstr("from 0 to `n`, and at most 7\n"));
}

TEST_F(Exercise, TheStatementGivesTheRulesOfAGraph) {
  EXPECT_THAT(expect(0, "algograde list shortest_path"),
              HasSubstr("No two edges have the same start and the same end."));
  EXPECT_THAT(
      expect(0, "algograde list topological_order"),
      HasSubstr("Several edges may join the same two vertices. There is no directed cycle."));
}

TEST_F(Exercise, ExamplesOfNestedTypesRunInAHandout) {
  write_problem(
      "instance: {n: {min: 1, max: 4}, int: {length: n, fields: {name: {alphabet: 'a\"', "
      "word_length: 3}, x: {type: real, min: 0, max: 1}, b: bool, o: {length: 2, min: 0, max: 9, "
      "optional: true}}}}\nanswer: {pair: [word, integers]}",
      "def task(rows):\n    return rows[0][0], rows[0][3] or []\n");
  expect(0, "algograde init h --problem p && cmake -S h -B h/build");
  write("h/task.cpp", replace_all(read("h/task.cpp"), "throw std::logic_error(\"not written yet\")",
                                  "return {std::get<0>(int_[0]), "
                                  "std::get<3>(int_[0]).value_or(std::vector<long long>())}"));
  EXPECT_THAT(expect(0, "cmake --build h/build && ALGOGRADE=false ctest --test-dir h/build"),
              HasSubstr("out of 3"));
}

}  // namespace

}  // namespace algograde::test
