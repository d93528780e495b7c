#include <fmt/format.h>

#include <map>
#include <string>
#include <utility>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

/// The numbers are even, which no range can say. The reference crashes on any other input.
class EvenNumbers : public Exercise {
 protected:
  void use(const std::string& keys,
           const std::string& cases = "{some: {count: 12, n: [3, 6]}}") const {
    write_problem(
        "instance: {n: {min: 1, max: 50}, a: {length: n, min: 0, max: 998}}\nanswer: integer\n" +
            keys,
        "def task(a):\n    assert all(x % 2 == 0 for x in a)\n    return max(a)\n",
        "groups: {all: {points: 1, cases: " + cases + "}}");
  }

  std::string input_failing_first() const {
    return failing_input(grade("py", "def task(a):\n    return a[0]\n"));
  }

  static constexpr const char* kRule = "def valid(a):\n    return all(x % 2 == 0 for x in a)\n";
  static constexpr const char* kGenerator =
      "def generate(size, seed, kind):\n    return f'{size} ' + ' '.join(str(100 + seed // 7**i % "
      "99 * 2) for i in range(size))\n";
};

TEST_F(EvenNumbers, ARuleInAnyLanguageHoldsInAllThatIsDrawnOrShrunk) {
  const std::map<std::string, std::string> rules = {
      {"valid.py", kRule},
      {"asserts.py", "input()\nassert all(int(x) % 2 == 0 for x in input().split())\n"},
      {"exits.py", "input()\nexit(43 if any(int(x) % 2 for x in input().split()) else 42)\n"},
      {"valid.cpp",
       "#include <vector>\nbool valid(std::vector<int> a) { for (int x : a) if (x % 2) return "
       "false; return true; }"},
      {"valid.c",
       "#include <stdio.h>\nint main(void) { int x; scanf(\"%d\", &x); while (scanf(\"%d\", &x) == "
       "1) if (x % 2) return 43; return 42; }"},
      {"valid.java",
       "class V { static boolean valid(int[] a) { for (int x : a) if (x % 2 != 0) return false; "
       "return true; } }"}};
  for (const auto& [name, source] : rules) {
    write("p/" + name, source);
    use("probes: {few: {count: 2, n: 2}}\nvalid: " + name, "{some: {count: 8, n: 2}}");
    EXPECT_EQ(input_failing_first(), "2\n0 2\n") << name;
    EXPECT_THAT(expect(2, "echo 1 3 | algograde solve p"),
                HasSubstr("this input is not valid: " + name));
  }
}

TEST_F(EvenNumbers, AGeneratorInAnyLanguageGivesTheCasesAndTheSmallerOnes) {
  const std::map<std::string, std::string> generators = {
      {"make.py", kGenerator},
      {"make.cpp",
       "#include <string>\nstd::string generate(int n, int seed, std::string kind) { auto s = "
       "std::to_string(n); while (n--) s += ' ' + std::to_string(200 - 2 * n); return s; }"},
      {"make.c",
       "#include <stdio.h>\nint main(void) { int n; scanf(\"%d\", &n); printf(\"%d\", n); while "
       "(n--) printf(\" %d\", 200 - 2 * n); }"},
      {"make.java",
       "class G { static String generate(int n, long seed, String kind) { String s = \"\" + n; "
       "while (n-- > 0) s += \" \" + (200 - 2 * n); return s; } }"}};
  for (const auto& [name, source] : generators) {
    write("p/" + name, source);
    use("generator: " + name);
    // With no rule, no number may be lowered.
    EXPECT_THAT(input_failing_first(), testing::MatchesRegex("2\n[0-9]{3} [0-9]{3}\n")) << name;
  }
}

TEST_F(EvenNumbers, FixedCasesWithNoRuleAreShownAsTheyAre) {
  const std::string cases = "{given: {input: ['5  2 4 6 8 10', '3  20 40 10']}}";
  use("", cases);
  EXPECT_EQ(input_failing_first(), "3\n20 40 10\n");
  expect(0, "algograde init h --problem p");
  write("p/valid.py", kRule);
  use("valid: valid.py", cases);
  EXPECT_EQ(input_failing_first(), "2\n0 2\n");
}

TEST_F(EvenNumbers, WhatBreaksTheRuleIsTheInstructorsFault) {
  write("task.py", "def task(a):\n    return max(a)\n");
  write("p/valid.py", kRule);
  const std::string grade = "algograde grade task.py --problem p";
  use("valid: valid.py", "{given: {input: '1 3'}}");
  EXPECT_THAT(expect(2, grade), HasSubstr("`given` has a case that is not valid"));
  use("valid: valid.py", "{long: {n: 50}}");
  EXPECT_THAT(expect(2, grade), HasSubstr("use a `generator`"));
  use("valid: valid.py\ngenerator: make.py");
  for (const auto& [body, cause] :
       {std::pair{"'1 3'", "an instance that is not valid"},
        {"'1 1000'", "it must be from 0 to 998"},
        {"1 / 0", "Division by zero"},
        {"f'1 {2 * (__import__(\"time\").time_ns() // 1000 % 499)}'", "answers differently"}}) {
    write("p/make.py", fmt::format("def generate(size, seed, kind):\n    return {}\n", body));
    EXPECT_THAT(expect(3, grade),
                testing::AllOf(HasSubstr("the generator of `task` failed"), HasSubstr(cause)));
  }
}

TEST_F(EvenNumbers, AGeneratorIsConfinedAndStaysOutOfTheHandout) {
  write("secret.txt", "1 2");
  write("p/make.py", "def generate(size, seed, kind):\n    return open('" +
                         (path() / "secret.txt").string() + "').read()\n");
  use("generator: make.py");
  EXPECT_THAT(expect(3, "algograde validate p"), HasSubstr("Error"));
  write("p/make.py", std::string(kGenerator) + "# SECRET\n");
  expect(0, "algograde init h --problem p && algograde init whole --problem p --ship-reference");
  expect(0,
         "! grep -r SECRET h && grep -r SECRET whole && cp p/reference.py whole/task.py && "
         "whole/check");
}

TEST_F(EvenNumbers, AnExamKeepsTheRule) {
  write("p/valid.py", kRule);
  use("valid: valid.py");
  write("exam.yaml", "format: 1\nquestions: [{problem: p, size: 3}, grid_path, tree_height]\n");
  expect(0, "algograde exam exam.yaml --count 3 --out e --no-pdf --seed 1");
  EXPECT_THAT(expect(0, "algograde mark e e/key_answers.csv -o -"), HasSubstr("s003,30,30"));
}

}  // namespace

}  // namespace algograde::test
