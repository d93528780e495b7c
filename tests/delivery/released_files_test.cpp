// format_1/ holds files as the first release wrote or read them. They must never be regenerated: a
// new format gets a new folder, and these tests run on both.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "harness/base/support/text.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

class ReleasedFiles : public testing::TestWithParam<const char*> {
 protected:
  ReleasedFiles() {
    fs::copy(source_path("tests/delivery") / GetParam(), work.path(), fs::copy_options::recursive);
  }

  Workspace work;
};

TEST_P(ReleasedFiles, ASpecAndAnAssignmentStillGrade) {
  work.copy("problems/wis/samples/table_function.py", "wis.py");
  const Outcome outcome = work.run(
      "algograde grade wis.py --assignment assignment.yaml --submitted-at 2030-01-02T11:00Z");
  EXPECT_THAT(outcome.out, HasSubstr("Score: 18/20")) << outcome.err;
}

TEST_P(ReleasedFiles, AClassesStoredResultsGiveTheSameGrades) {
  const Outcome outcome = work.run("algograde merge graded --out again");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(work.read("again/grades.csv"), work.read("graded/grades.csv"));
  EXPECT_THAT(work.read("again/feedback/s002.html"),
              HasSubstr("Your set weighs 0; the best weighs 1."));
}

TEST_P(ReleasedFiles, AnExamIsMarkedAndKeepsItsPapersWhenAStudentIsAdded) {
  const Outcome marked = work.run("algograde mark exam exam/key_answers.csv -o -");
  EXPECT_THAT(marked.out, testing::AllOf(HasSubstr("s001,30,30"), HasSubstr("s002,30,30")))
      << marked.err;

  const auto papers = [&] {
    return nlohmann::json::parse(work.read("exam/manifest.json"))["papers"];
  };
  const nlohmann::json issued = papers();
  const Outcome added = work.run("algograde exam exam.yaml --out exam --count 3 --no-pdf");
  ASSERT_EQ(added.status, 0) << added.err;
  nlohmann::json now = papers();
  ASSERT_EQ(now.size(), 3U);
  now.erase(2);
  EXPECT_EQ(now, issued);
}

INSTANTIATE_TEST_SUITE_P(Formats, ReleasedFiles, testing::Values("format_1"));

}  // namespace
}  // namespace algograde::test
