#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

struct BundledKind {
  std::string id;
  std::string file;  ///< that students hand in
  std::string right;
  std::string wrong;
  std::string score_of_wrong;
};

class BundledOfAnotherKind : public Exercise, public testing::WithParamInterface<BundledKind> {};

// The samples' own tests run `validate`.
TEST_P(BundledOfAnotherKind, WorksWithEveryCommand) {
  const BundledKind& one = GetParam();
  const fs::path samples = fs::path("problems") / one.id / "samples";
  expect(0, "algograde init class/s1 --problem " + one.id);
  EXPECT_THAT(expect(1, "class/s1/check"),
              AllOf(HasSubstr(", 0/100"), Not(HasSubstr("compile error"))));
  copy(samples / one.right, "class/s1/" + one.file);
  copy(samples / one.wrong, "submission/" + one.file);
  expect(0, "algograde batch class --out graded --seed 1 --jobs 1 --problem " + one.id);
  EXPECT_THAT(read("graded/grades.csv"), ContainsRegex("s1,[^\n]*100,100"));

  // tests/delivery tries the autograder with an empty cache.
  expect(0, "algograde gradescope --seed 1 --problem " + one.id +
                " && unzip -q autograder.zip -d source && "
                "ln -s \"$XDG_CACHE_HOME\" source/cache && "
                "cp source/run_autograder . && bash run_autograder");
  EXPECT_EQ(Json::parse(read("results/results.json"))["score"].dump(), one.score_of_wrong);
  EXPECT_EQ(contains(read("source/setup.sh"), "librapidcheck-dev"), one.id == "ordered_set");
  EXPECT_EQ(contains(read("class/s1/tools/setup"), "librapidcheck-dev"), one.id == "ordered_set");
}

INSTANTIATE_TEST_SUITE_P(
    Kinds, BundledOfAnotherKind,
    testing::Values(
        BundledKind{"min_heap", "min_heap.cpp", "binary_heap.cpp", "aliased_queue.cpp", "0"},
        BundledKind{"huffman_tree", "huffman_tree.cpp", "priority_queue.cpp",
                    "decode_drops_last.cpp", "70"},
        BundledKind{"huffman_compressor", "huffman_compressor.c", "counts_in_header.c",
                    "sixteen_bit_codewords.c", "80"},
        BundledKind{"ordered_set", "ordered_set.h", "links_by_address.h", "no_destructor.h", "90"}),
    [](const auto& one) { return one.param.id; });

class BundledHeap : public Exercise {};

TEST_F(BundledHeap, AFailureIsFewCallsAndCanBeReplayed) {
  copy("problems/min_heap/samples/ignores_right_child.java", "MinHeap.java");
  const std::string shown = expect(1, "algograde check MinHeap.java --group small");
  const std::size_t replay = shown.find("Replay: ") + 8;
  const std::string replayed = expect(1, shown.substr(replay));
  EXPECT_THAT(replayed, HasSubstr("Call 6, `"));
  copy("problems/min_heap/samples/array_heap.java", "MinHeap.java");
  expect(0, shown.substr(replay));
}

TEST_F(BundledHeap, SolveAndJudgeTakeCalls) {
  write("in", "push 2\r\n\r\npush -1\r\npop\r\nswitch_object\r\ntop\r\n");
  EXPECT_EQ(expect(0, "algograde solve min_heap in | tee out"),
            "push\npush\npop -> -1\nswitch_object\nthrows empty\n");
  expect(0, "algograde judge min_heap in out");
  EXPECT_THAT(expect(1, "sed 's/-1/2/' out | algograde judge min_heap in -"),
              HasSubstr("Call 3, `pop`, returned 2; it should return -1."));
  EXPECT_THAT(expect(1, "head -2 out | algograde judge min_heap in -"),
              HasSubstr("one result for each call"));
  EXPECT_THAT(expect(2, "printf 'push 1\\npeek' | algograde solve min_heap"),
              HasSubstr("standard input:2: \"peek\" is not one of push, pop, top, size"));
}

}  // namespace
}  // namespace algograde::test
