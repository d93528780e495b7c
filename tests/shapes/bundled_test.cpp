#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

struct Bundled {
  std::string id;
  std::string right;  ///< a sample
  std::string wrong;
  std::string input;
  std::string answer;
  std::string other_answer;  ///< which is right too
  std::string wrong_answer;
};

class BundledExercise : public Exercise, public testing::WithParamInterface<Bundled> {};

// The samples' own tests run `validate` on a problem's folder.
TEST_P(BundledExercise, WorksWithEveryCommand) {
  const Bundled& one = GetParam();
  write("in", one.input);
  EXPECT_EQ(expect(0, "algograde solve " + one.id + " in"), one.answer);
  write("other", one.other_answer);
  write("wrong", one.wrong_answer);
  expect(0, "algograde judge " + one.id + " in other");
  expect(1, "algograde judge " + one.id + " in wrong");

  expect(0, "algograde init class/s1 --language c --problem " + one.id);
  EXPECT_THAT(expect(1, "class/s1/check --group examples"),
              testing::Not(HasSubstr("compile error")));
  copy(fs::path("problems") / one.id / "samples" / one.right, "class/s1/" + one.id + ".c");
  copy(fs::path("problems") / one.id / "samples" / one.wrong,
       "class/s2/" + one.id + fs::path(one.wrong).extension().string());
  expect(0, "class/s1/check --group examples");
  expect(0, "algograde batch class --out graded --seed 1 --jobs 1 --problem " + one.id);
  EXPECT_THAT(read("graded/grades.csv"),
              testing::AllOf(testing::ContainsRegex("s1,[^\n]*100,100"),
                             testing::Not(testing::ContainsRegex("s2,[^\n]*100,100"))));
}

TEST_F(Exercise, ValidateRunsTheCoursesSourcesInTheirOwnForm) {
  // No samples are at hand here. The reference is a function, and students write programs.
  EXPECT_THAT(expect(0, "algograde validate tree_height --seeds 1 --quick"),
              HasSubstr("reference.py"));

  write("spec.yaml", R"(
format: 1
id: least
interface: function
reference: reference.py
banned: {python: [heapq]}
instance: {n: {min: 1, max: 9}, xs: {length: n, min: 0, max: 9}}
answer: integer
groups: {all: {points: 1, cases: {any: {count: 30}}}}
wrong_methods: {first: {source: first.py, habit: take the first, hint: Look at all.}}
)");
  write("reference.py",
        "import heapq\ninput()\nxs = list(map(int, input().split()))\n"
        "heapq.heapify(xs)\nprint(xs[0])\n");
  write("first.py", "input()\nprint(input().split()[0])\n");
  EXPECT_THAT(expect(0, "algograde validate --seeds 1"), HasSubstr("wrong_answer: first"));
  EXPECT_THAT(expect(0, "algograde validate --mutate"), HasSubstr("mutants caught"));
}

INSTANTIATE_TEST_SUITE_P(
    TypesAndLayouts, BundledExercise,
    testing::Values(Bundled{"grid_path", "backwards_row.c", "zero_border.c", "2 2\n1 5\n2 1\n",
                            "4\n", "4.0", "7"},
                    Bundled{"weighted_intervals", "by_start.c", "touching_overlaps.c",
                            "2\n2\n0 2 3\n2 4 3\n1\n0 1 9\n", "6\n0 1\n9\n0\n",
                            "6\r\n1 0\r\n\r\n9\r\n0", "6\n0\n9\n0\n"},
                    Bundled{"closest_pair", "seven_neighbours.c", "no_strip.c", "0 0\n0.3 0.4\n9 9",
                            "0.5\n", "0.50009", "0.5002"},
                    Bundled{"tree_height", "remembered_depths.c", "counts_parents.c", "3\n2 -1 1\n",
                            "3\n", " 3", "2"},
                    Bundled{"pattern_search", "z_function.c", "reads_words.cpp", "a a\na a a\n",
                            "0 2\n", "0\n2\n", "2 0"}),
    [](const auto& one) { return one.param.id; });

INSTANTIATE_TEST_SUITE_P(DefaultCasesAlone, BundledExercise,
                         testing::Values(Bundled{"topological_order", "kahn.c",
                                                 "skips_isolated.cpp", "3 1\n3 2\n", "1 3 2\n",
                                                 "3 2 1", "1 2 3"}),
                         [](const auto& one) { return one.param.id; });

}  // namespace

}  // namespace algograde::test
