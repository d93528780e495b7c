#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

const std::string kSum =
    "instance: {n: {min: 1, max: 500}, a: {length: n, min: 0, max: 1e6}}\nanswer: integer";
constexpr const char* kTinyCases =
    "groups: {all: {points: 10, cases: {some: {count: 25, n: [1, 3], a: [1, 99]}}}}";

TEST_F(Exercise, ValidateFindsAndSavesTheInputsThatSurvivorsFailOn) {
  write_problem(kSum, "def task(a):\n    return sum(a)\n", kTinyCases);
  write("p/samples/four.py", "def task(a):\n    return sum(a[:4])\n");
  write("p/samples/magic.py", "def task(a):\n    return sum(x for x in a if x != 731905)\n");
  write("p/samples/right.py", "def task(a):\n    return sum(a[:500])\n");
  write("p/samples/expected.yaml",
        "format: 1\nsamples: {four.py: {verdict: wrong_answer}, magic.py: {verdict: "
        "wrong_answer}, right.py: {verdict: wrong_answer}}");
  const std::string spec = read("p/spec.yaml");
  EXPECT_THAT(expect(1, "algograde validate p --seeds 1"),
              AllOf(HasSubstr("It fails on: 5 / 0 0 0 0 1\n"), HasSubstr("on: 1 / 731905\n"),
                    HasSubstr("1 survivor remains"), HasSubstr("--save")));
  EXPECT_EQ(read("p/spec.yaml"), spec);

  EXPECT_THAT(expect(1, "algograde validate p --seeds 1 --sample four --sample magic --save"),
              HasSubstr("Saved 2 inputs"));
  EXPECT_EQ(read("p/spec.yaml"), spec + "\nmore_cases: more_cases\n");
  expect(0, "algograde validate p --seeds 1 --sample four --sample magic");
}

TEST_F(Exercise, ValidateFindsAnInputForASurvivingMutant) {
  write_problem(kSum, "def task(a):\n    return sum(x if x < 500 else 500 for x in a)\n",
                kTinyCases);
  EXPECT_THAT(expect(0, "algograde validate p --mutate --save"),
              AllOf(HasSubstr("It fails on: 1 / 50"), HasSubstr("Saved")));
  EXPECT_THAT(expect(0, "algograde validate p --mutate"), Not(HasSubstr("It fails on")));
}

TEST_F(Exercise, ValidateReportsLopsidedCases) {
  write_problem(kSum, "def task(a):\n    return a.count(0)\n", kTinyCases);
  EXPECT_THAT(expect(0, "algograde validate p --seeds 1"),
              HasSubstr("lopsided: 25 of 25 have the answer \"0\""));
  write_problem(kSum, "def task(a):\n    return sum(a)\n", kTinyCases);
  EXPECT_THAT(expect(0, "algograde validate p --seeds 1"), Not(HasSubstr("lopsided")));
}

TEST_F(Exercise, ValidateSaysThatEveryEdgeOfAnAcyclicGraphRises) {
  write_problem(R"(answer: integer
instance: {n: {min: 2, max: 9}, u: {length: n, min: 1, max: n}, v: {length: n, min: 1, max: n}}
graph: {edges: [u, v], acyclic: true})",
                "def task(u, v):\n    return sum(u)\n");
  EXPECT_THAT(expect(0, "algograde validate p --seeds 1"), HasSubstr("add `directed: true`"));
}

}  // namespace
}  // namespace algograde::test
