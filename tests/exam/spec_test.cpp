#include "harness/base/support/json.hpp"
#include "tests/exam/exams.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAreArray;

std::vector<Points> part_points(const std::string& question) {
  const ExamSpec spec = exam_spec_from("questions: [" + question + "]");
  std::vector<Points> points;
  for (const Part& part : spec.questions[0].question.parts) points.push_back(part.points);
  return points;
}

TEST(ExamSpec, SharesAQuestionsPointsAmongItsParts) {
  EXPECT_THAT(part_points("wis"), ElementsAre(300, 300, 200, 200));
  EXPECT_THAT(part_points("{problem: wis, points: 20}"), ElementsAre(600, 600, 400, 400));
  EXPECT_THAT(part_points("{problem: wis, parts: [table, solution, value]}"),
              ElementsAre(400, 300, 300));
  EXPECT_THAT(part_points("{problem: wis, points: 1, parts: [table, value]}"), ElementsAre(50, 50));
  EXPECT_THAT(part_points("{problem: wis, points: 5, parts: [{ask: table, points: 1.5}, value]}"),
              ElementsAre(150, 350));
  EXPECT_THAT(part_points("wis_value"), ElementsAre(1000));
}

TEST(ExamSpec, NumbersReplaceTheUsualRangesButNotAShare) {
  const ExamSpec spec = exam_spec_from(
      "questions: [{problem: fractional_knapsack, size: 6, numbers: [3, 40], ranges: {weights: [4, "
      "8]}}]");
  const std::vector<SlotRecipe>& fields = spec.questions[0].recipe.slots;
  EXPECT_EQ(fields[0].range.min, 6);
  EXPECT_TRUE(fields[1].share_of);
  EXPECT_EQ(fields[2].range.max, 40);
  EXPECT_EQ(fields[3].range.max, 8);
}

TEST(ExamSpec, NamesTheLineAndTheCauseOfAFault) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"{problem: wis, sise: 5}", "the nearest valid key is `size`"},
      {"{problem: wsi}", "the nearest is `wis`"},
      {"{problem: wis, size: 21}", "from 2 to 20"},
      {"{problem: wis, numbers: [9, 1]}", "lower end first"},
      {"{problem: wis, numbers: [1, 1e6]}", "9999"},
      {"{problem: wis, ranges: {n: [4, 8]}}", "all papers share"},
      {"{problem: wis, ranges: {weights: {shape: log}}}", "give it a `range`"},
      {"{problem: wis, parts: [merges]}", "cannot be \"merges\""},
      {"{problem: wis, numbers: probabilities}", "not probabilities"},
      {"{problem: wis, names: [a, A, b]}", "cannot be told apart"},
      {"{problem: wis, parts: [{ask: value, partial: true}]}", "a table or a list"},
      {"{text: Which, answer: a, wrong: [b, a]}", "two options are the same"},
      {"{pool: [{text: a}, {text: b, answer: c, wrong: [d]}]}", "the same kinds of part"},
      {"{problme: wis}", "the nearest valid key is `problem`"},
      {"{problem: wis, parts: []}", "1 to 12 parts"},
      {"{problem: wis, parts: [{ask: table, choices: 3}]}", "only `value`"},
      {"{problem: wis, parts: [{ask: rule, method: heaviest}]}", "`heaviest_first`"},
      {"{problem: huffman, parts: [{ask: decode, text: Decode it.}]}", "needs {}"},
      {"{problem: wis, points: 3, parts: [{ask: value, points: 4}]}", "its parts give 4"}};
  for (const auto& [question, cause] : faults) {
    const std::string text = "questions:\n  - " + question;
    const std::string message = refusal_of([&] { exam_spec_from(text); });
    EXPECT_THAT(message, testing::StartsWith("exam.yaml:3: ")) << question;
    EXPECT_THAT(message, HasSubstr(cause));
  }
}

TEST(ExamSpec, ReadsAWesternCodePageAndRefusesAnyOther) {
  const TemporaryFolder folder;
  const auto title_of = [&](const std::string& bytes) {
    write_file(folder.path() / "e.yaml", "format: 1\nquestions: [wis]\ntitle: " + bytes);
    return load_exam_spec(folder.path() / "e.yaml").heading.title;
  };
  EXPECT_EQ(title_of("Gr\xF6\xDF"
                     "e"),
            "Größe");
  EXPECT_THAT(refusal_of([&] { title_of("\xD2\xE5\xF1\xF2"); }),
              HasSubstr("e.yaml:3: this is not UTF-8"));
}

TEST(ExamSpec, TheSchemaHasExactlyTheReadersKeys) {
  const Json schema = Json::parse(read_file(source_path("schemas/exam.schema.json"), kMegabyte));
  const auto keys_of = [](const Json& object) {
    std::vector<std::string> keys;
    for (const auto& [key, value] : object.at("properties").items()) keys.push_back(key);
    return keys;
  };
  const Json& definitions = schema.at("definitions");
  EXPECT_THAT(keys_of(schema), UnorderedElementsAreArray(exam_keys()));
  EXPECT_THAT(keys_of(definitions.at("question")), UnorderedElementsAreArray(exam_question_keys()));
  EXPECT_THAT(keys_of(definitions.at("part")), UnorderedElementsAreArray(exam_part_keys()));
  EXPECT_THAT(keys_of(definitions.at("fixed_question")),
              UnorderedElementsAreArray(fixed_question_keys()));
  std::set<std::string> asks = {"value", "solution", "rule", "why"};
  for (const ExamRules& rules : all_exam_rules()) {
    for (const ExamStep& step : rules.steps) asks.insert(step.id);
  }
  EXPECT_EQ(definitions.at("ask").at("enum").get<std::set<std::string>>(), asks);
}

}  // namespace
}  // namespace algograde::test
