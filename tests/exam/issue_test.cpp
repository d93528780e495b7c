#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/manifest.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "tests/exam/exams.hpp"

namespace algograde::test {
namespace {

// So few instances that students are bound to draw the same ones.
const std::string kCrowded =
    "questions: [{problem: wis, size: 6, numbers: [1, 8], parts: [value]}]";

TEST(Issue, TheRostersOrderMeansNothingEvenWhereDrawsCollide) {
  std::vector<Examinee> reversed = numbered_examinees(30);
  std::ranges::reverse(reversed);
  EXPECT_EQ(write_manifest(issue_papers(exam_spec_from(kCrowded), {reversed, "seed"})),
            write_manifest(exam_from(kCrowded, 30)));
}

TEST(Issue, APaperDependsOnTheSeedTheStudentAndTheQuestion) {
  const auto input = [](const std::string& questions, const std::vector<Examinee>& students,
                        const char* seed) {
    return issue_papers(exam_spec_from("questions: " + questions), {students, seed})
        .papers.back()
        .variants.back()
        .input;
  };
  const std::string alone = input("[wis]", {{"zed"}}, "1");
  EXPECT_EQ(input("[scheduling, wis]", {{"abe"}, {"ZED", "A Name"}}, "1"), alone);
  EXPECT_NE(input("[wis]", {{"zed"}}, "2"), alone);
  EXPECT_NE(input("[wis]", {{"abe"}}, "1"), alone);
}

TEST(Issue, EachEditionOfTheDefaultExamIsTheSameOnEveryMachine) {
  const auto hash_of = [](Edition edition) {
    Hash hash;
    const Exam exam = issue_papers(default_exam_spec(edition), {numbered_examinees(2), "1"});
    for (const Paper& paper : exam.papers) {
      hash.add(paper.code);
      for (const Variant& variant : paper.variants) hash.add(variant.input);
    }
    return hash.hex();
  };
  EXPECT_EQ(hash_of(Edition::first), "5bbdcf7b1d8b54d43de6bfc734f9d0dc");
  EXPECT_EQ(hash_of(Edition::second), "d2aadd2a9df40091dfc7ba1ba52923b9");
}

TEST(Issue, ARerunKeepsIssuedPapersAndAddsOthers) {
  const Exam first = exam_from(kCrowded, 15);
  std::vector<Examinee> newcomers = {{"S002", "A Name"}};
  for (int i = 0; i < 15; ++i) newcomers.push_back({"a" + std::to_string(i)});
  const Exam second =
      issue_papers(exam_spec_from(kCrowded),
                   {newcomers, std::nullopt, read_manifest(write_manifest(first), "m")});
  ASSERT_EQ(second.papers.size(), 30U);
  for (std::size_t i = 0; i < 15; ++i) {
    EXPECT_EQ(second.papers[15 + i].code, first.papers[i].code);
    EXPECT_EQ(second.papers[15 + i].variants[0].input, first.papers[i].variants[0].input);
  }
  EXPECT_EQ(second.papers[16].name, "A Name");
  std::set<std::string> inputs;
  for (const Paper& paper : second.papers) inputs.insert(paper.variants[0].input);
  EXPECT_EQ(inputs.size(), 30U);
}

TEST(Issue, ARerunRefusesAnotherSeedOrOtherQuestions) {
  const Exam first = exam_from("questions: [wis]", 1);
  const auto rerun = [&](const std::string& yaml, const char* seed) {
    return refusal_of([&] { issue_papers(exam_spec_from(yaml), {{}, seed, first}); });
  };
  EXPECT_THAT(rerun("questions: [wis]", "other"), HasSubstr("another seed"));
  EXPECT_THAT(rerun("questions: [{problem: wis, size: 9}]", "seed"), HasSubstr("question 1"));
  EXPECT_THAT(rerun("questions: [wis, wis]", "seed"), HasSubstr("question 2"));
  EXPECT_EQ(rerun("title: New\nquestions: [{problem: wis, text: New}]", "seed"),
            "(nothing was refused)");
}

TEST(Issue, DrawsASecretSeedWhereNoneIsGiven) {
  const ExamSpec spec = exam_spec_from("questions: [wis]");
  const std::string seed = issue_papers(spec, {numbered_examinees(1)}).seed;
  EXPECT_EQ(seed.size(), 32U);
  EXPECT_NE(issue_papers(spec, {numbered_examinees(1)}).seed, seed);
}

TEST(Issue, TooFewInstancesNameTheSettingToWiden) {
  const std::string message = refusal_of([] { exam_from(kCrowded, 5000); });
  EXPECT_THAT(
      message,
      HasSubstr("exam.yaml:2: question 1 (wis) has too few fair instances: there are about"));
  EXPECT_THAT(
      message,
      HasSubstr("Widen `numbers` or `ranges` (now weights 1 to 8), or change `size` (now 6)"));
}

TEST(Issue, AFixedQuestionShufflesItsOptionsAndAPoolGivesEachPaperOne) {
  const Exam exam = exam_from(R"(
questions:
  - {text: Which, answer: right, wrong: [a, b, c]}
  - pool: [{text: One, answer: x}, {text: Two, answer: y}, {text: Three}]
)",
                              40);
  std::set<std::string> letters;
  std::set<std::string> drawn;
  for (const Paper& paper : exam.papers) {
    EXPECT_THAT(paper.variants[0].parts[0].options,
                testing::UnorderedElementsAre("right", "a", "b", "c"));
    letters.insert(expected_entry(paper.variants[0].parts[0]));
    drawn.insert(paper.variants[1].input + paper.variants[1].parts[0].answer);
  }
  EXPECT_EQ(letters.size(), 4U);
  EXPECT_THAT(drawn, testing::UnorderedElementsAre("Onex", "Twoy", "Three"));
  EXPECT_TRUE(exam.practice.empty());
  const std::string text = write_manifest(exam);
  EXPECT_THAT(text, HasSubstr("\"format\": 2"));
  EXPECT_EQ(write_manifest(read_manifest(text, "m")), text);
}

TEST(Issue, ACorrectedKeyLeavesTheOptionsWhereTheyWerePrinted) {
  const Exam first = exam_from("questions: [{text: Which, answer: a, wrong: [b, c, d]}]", 12);
  const Exam second =
      issue_papers(exam_spec_from("questions: [{text: Which, answer: c, wrong: [a, b, e]}]"),
                   {{}, std::nullopt, first});
  for (std::size_t i = 0; i < first.papers.size(); ++i) {
    Words printed = first.papers[i].variants[0].parts[0].options;
    std::ranges::replace(printed, std::string("d"), "e");
    const PartKey& key = second.papers[i].variants[0].parts[0];
    EXPECT_EQ(key.options, printed);
    EXPECT_EQ(printed.at(expected_entry(key)[0] - 'A'), "c");
  }
}

TEST(Manifest, GivesBackAllThatWasWritten) {
  const std::string text = write_manifest(varied_exam());
  EXPECT_EQ(write_manifest(read_manifest(text, "m")), text);
}

TEST(Manifest, RefusesADamagedOrNewerOne) {
  const std::string text = write_manifest(varied_exam());
  const auto refusal = [](const std::string& other) {
    return refusal_of([&] { read_manifest(other, "m"); });
  };
  EXPECT_THAT(refusal(text.substr(0, text.size() / 2)), HasSubstr("m: is damaged"));
  EXPECT_THAT(refusal(std::string(100'000, '[')), HasSubstr("nested too deeply"));
  EXPECT_THAT(refusal(replace_all(text, "\"format\": 1", "\"format\": 3")), HasSubstr("newer"));
}

}  // namespace
}  // namespace algograde::test
