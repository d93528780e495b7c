#include "tests/packages/package.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

class ScoringPackage : public KattisPackage {
 protected:
  void SetUp() override {
    KattisPackage::SetUp();
    expect(0, "rm -r largest/data/secret");
    write_case("secret/a/1", "1\n4\n", "4\n");
    write_case("secret/a/2", "2\n4 6\n", "6\n");
    write_case("secret/b/1", "2\n-1 1\n", "1\n");
    write_case("secret/b/2", "1\n-3\n", "-3\n");
    write_case("secret/c/1", "1\n9\n", "9\n");
  }

  void use_current_format() const {
    write_settings(std::string(kLimit) + "problem_format_version: 2025-09\ntype: scoring\n");
    write("largest/data/secret/a/test_group.yaml", "max_score: 30\n");
    write("largest/data/secret/b/test_group.yaml", "max_score: 50\nscore_aggregation: sum\n");
    write("largest/data/secret/c/test_group.yaml", "max_score: 20\n");
  }
};

TEST_F(ScoringPackage, KeepsTheLegacyGroupsPoints) {
  write_settings(std::string(kLimit) + "type: scoring\n");
  write("largest/data/testdata.yaml", "on_reject: continue\ngrader_flags: ignore_sample\n");
  write("largest/data/secret/testdata.yaml", "grader_flags: accept_if_any_accepted\n");
  for (const auto& [group, points] : {std::pair{"a", "11"}, {"b", "22"}, {"c", "7"}})
    write(fs::path("largest/data/secret") / group / "testdata.yaml",
          std::string("on_reject: break\ngrader_flags: min\naccept_score: ") + points);
  EXPECT_EQ(graded(kRight)["score"], 40);
  const Json partly = graded(kFromZero);
  EXPECT_EQ(partly["score"], 18);
  EXPECT_EQ(partly["groups"][2]["name"], "secret/b");
  EXPECT_EQ(partly["groups"][2]["verdict"], "wrong_answer");
}

TEST_F(ScoringPackage, SumsCasesAndWaitsForRequiredGroups) {
  use_current_format();
  EXPECT_EQ(graded(kRight)["score"], 100);
  EXPECT_EQ(graded(kFromZero)["score"], 75);
  write("largest/data/secret/c/test_group.yaml", "max_score: 20\nrequire_pass: secret/b\n");
  EXPECT_EQ(graded(kFromZero)["score"], 55);
}

TEST_F(ScoringPackage, TakesTheValidatorsShareOfACasesScore) {
  use_current_format();
  const auto validator_writes = [&](const std::string& file, const std::string& number) {
    write("largest/output_validator/check.py",
          "import sys\nif '-' in open(sys.argv[1]).read():\n    open(sys.argv[3] + '" + file +
              "', 'w').write('" + number + "')\nexit(42)\n");
  };
  validator_writes("score_multiplier.txt", "0.5");
  EXPECT_EQ(graded(kRight)["score"], 75);
  validator_writes("score.txt", "5");
  EXPECT_EQ(graded(kRight)["score"], 60);
  validator_writes("score.txt", "26");
  EXPECT_THAT(failure(3), HasSubstr("a score that the case cannot have"));
}

TEST_F(ScoringPackage, ValidateChecksTheScoresThatItExpects) {
  use_current_format();
  write("largest/submissions/wrong_answer/zero.py", kFromZero);
  write("largest/submissions/submissions.yaml", "wrong_answer/z*: {score: [70, 80]}\n");
  expect(0, "algograde validate largest");
  write("largest/submissions/submissions.yaml", "wrong_answer/z*: {secret/b: {score: 50}}\n");
  EXPECT_THAT(expect(1, "algograde validate largest"), HasSubstr("zero.py scores 25 of 50"));
  write("largest/submissions/submissions.yaml",
        "wrong_answer/z*: {'secret/{a,c}': {score: [20, 30]}}\n");
  expect(0, "algograde validate largest");
  write("largest/submissions/submissions.yaml", "wrong_answer/z*: {secret/d: {score: 5}}\n");
  EXPECT_THAT(expect(1, "algograde validate largest"), HasSubstr("names no test data"));
}

TEST_F(KattisPackage, ValidateTakesTheVerdictsThatASubmissionMayAndMustGet) {
  write("largest/problem.yaml", "problem_format_version: 2025-09\nlimits: {time_limit: 2}\n");
  write("largest/submissions/other/zero.py", kFromZero);
  const std::string rules = "largest/submissions/submissions.yaml";
  write(rules, "other: {permitted: [AC, WA], required: [WA]}\n");
  expect(0, "algograde validate largest");
  write(rules, "other: {permitted: [AC]}\n");
  EXPECT_THAT(expect(1, "algograde validate largest"), HasSubstr("other/zero.py gets WA"));
}

TEST_F(ScoringPackage, GivesACaseItsArgumentsAndFiles) {
  use_current_format();
  write("largest/data/secret/c/1.yaml", "args: [extra.txt]\n");
  write("largest/data/secret/c/1.files/extra.txt", "90\n");
  write("largest/data/secret/c/1.ans", "90\n");
  EXPECT_EQ(graded(kRight)["score"], 80);
  EXPECT_EQ(graded("import sys\nif sys.argv[1:]:\n    print(open(sys.argv[1]).read())\n"
                   "    exit()\n" +
                   std::string(kRight))["score"],
            100);
}

}  // namespace
}  // namespace algograde::test
