#include <nlohmann/json.hpp>

#include "harness/base/support/text.hpp"
#include "tests/handout/course.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

constexpr const char* kTinyAssignment = "format: 1\nproblems: [quick.yaml]\n";
constexpr const char* kEmptySet = "def max_weight_independent_set(w): return []\n";

TEST_F(Course, AutolabGetsThreeFilesAndReadsTheLastLine) {
  copy("tests/classroom/quick.yaml", "quick.yaml");
  write("hw.yaml", kTinyAssignment);
  expect(0, "ALGOGRADE_SEED=hush-hush algograde init lab --platform autolab --assignment hw.yaml");
  const auto job = [&](int status, const std::string& hand_in) {
    return expect(status, "rm -rf job; mkdir job; cp lab/autograde.tar " + hand_in +
                              " job; cp lab/autograde-Makefile job/Makefile; "
                              "cd job; env -i PATH=/usr/bin:/bin make 2>&1");
  };
  const auto score_in = [](const std::string& output) {
    return nlohmann::json::parse(split_lines(trim(output)).back())["scores"].front();
  };
  copy("problems/wis/samples/table_function.py", "src/wis.py");
  expect(0, "tar cf handin.tar src");
  EXPECT_EQ(score_in(job(0, "handin.tar")), 10);
  write("handin.py", kEmptySet);
  const std::string wrong = job(0, "handin.py");
  EXPECT_EQ(score_in(wrong), 0);
  EXPECT_THAT(wrong,
              testing::AllOf(HasSubstr("wrong answer"), testing::Not(HasSubstr("hush-hush"))));
  write("handin.tar", "no archive");
  EXPECT_THAT(job(2, "handin.tar"), HasSubstr("This submission was not graded"));
}

TEST_F(Course, Classroom50EndsWithZeroWhateverTheMarks) {
  copy("tests/classroom/quick.yaml", "bundle/quick.yaml");
  write("bundle/hw.yaml", kTinyAssignment);
  expect(0, "algograde init bundle --platform classroom50 --assignment bundle/hw.yaml");
  const std::string runner =
      "dpkg-query() { echo installed; }; export -f dpkg-query; cd checkout && "
      "CLASSROOM=algo ASSIGNMENT=hw OWNER=s1 SUBMISSION_TAG=submit/1 GITHUB_SHA=abc "
      "/usr/bin/python3 ../bundle/autograder.py";
  write("checkout/wis.py", kEmptySet);
  write("checkout/result.json", "{\"score\": 10}");
  expect(0, runner);
  const auto result = nlohmann::json::parse(read("checkout/result.json"));
  EXPECT_EQ(result["score"], 0);
  EXPECT_EQ(result["max-score"], 10);
  EXPECT_EQ(result["owner"], "s1");
  write("bundle/hw.yaml", "broken");
  expect(2, runner);
  expect(1, "test -e checkout/result.json");
  expect(0, "mypy --strict --cache-dir /dev/null bundle/autograder.py");
}

}  // namespace
}  // namespace algograde::test
