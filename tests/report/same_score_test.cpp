#include <gmock/gmock.h>

#include <cmath>
#include <pugixml.hpp>

#include "harness/base/support/json.hpp"
#include "harness/base/support/random.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/result/lateness.hpp"
#include "harness/report/formats/feedback.hpp"
#include "harness/report/formats/formats.hpp"
#include "tests/report/results.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr double kNear = 2e-5;

Json json_report(const std::string& format, const Result& result) {
  return Json::parse(write_report(format, result));
}

double sum_of(const Json& tests, const char* key) {
  double sum = 0;
  for (const Json& test : tests) sum += test.at(key).get<double>();
  return sum;
}

/// Fractions, hidden groups, missing files, compile errors and late days, in any mixture.
Result drawn_result(std::uint64_t seed) {
  Random random(seed);
  std::vector<ProblemResult> problems;
  for (auto left = random.between(1, 4); left > 0; --left) {
    const std::string id = "p" + std::to_string(left);
    std::vector<GroupResult> groups;
    for (auto count = random.between(1, 6); count > 0; --count) {
      const double points = static_cast<double>(random.between(0, 40)) / (seed % 2 == 0 ? 1 : 7);
      const auto visibility = static_cast<Visibility>(random.index(3));
      const std::string name = "g" + std::to_string(count);
      const char* data = visibility == Visibility::everything ? "shown" : "SECRET";
      groups.push_back(random.index(3) > 0 ? passed(name, points, visibility)
                                           : crashed(name, points, data, visibility));
    }
    const std::size_t kind = random.index(6);
    problems.push_back(kind == 0   ? never_run(id, Verdict::missing, "No file was found.")
                       : kind == 1 ? never_run(id, Verdict::compile_error, "a.cpp:1: error")
                                   : problem_of(id, groups));
  }
  Result result = result_of(problems);
  apply_late_rule(result, {random.between(-3, 9) * 86'400}, Moment{0}, {.percent_per_day = 12.5});
  return result;
}

void for_many_results(void (*check)(const Result&)) {
  for (std::uint64_t seed = 0; seed < 120 && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    check(drawn_result(seed));
  }
}

TEST(SameScore, TextAndMarkdown) {
  for_many_results([](const Result& result) {
    const std::string score = "Score: " + score_of(result.score, result.max_score) + "\n";
    EXPECT_THAT(write_report("text", result), testing::EndsWith(score));
    EXPECT_THAT(write_report("markdown", result), testing::StartsWith("## " + score));
  });
}

TEST(SameScore, JUnit) {
  for_many_results([](const Result& result) {
    pugi::xml_document xml;
    ASSERT_TRUE(xml.load_string(write_report("junit", result).c_str()));
    const auto number = [&](const char* query) {
      return pugi::xpath_query(query).evaluate_number(xml);
    };
    EXPECT_NEAR(number("//property[@name='score']/@value"), result.score, kNear);
    EXPECT_NEAR(number("//property[@name='max_score']/@value"), result.max_score, kNear);
    EXPECT_NEAR(number("sum(//property[@name='points']/@value)"), result.score, kNear);
    EXPECT_EQ(number("//testsuite/@tests"), number("count(//testcase)"));
    EXPECT_EQ(number("//testsuite/@failures"), number("count(//failure)"));
    EXPECT_TRUE(result.score == result.max_score || number("count(//failure)") > 0);
  });
}

TEST(SameScore, Gradescope) {
  for_many_results([](const Result& result) {
    const Json report = json_report("gradescope", result);
    EXPECT_EQ(report["score"], result.score);
    EXPECT_NEAR(sum_of(report["tests"], "score"), result.score, kNear);
    EXPECT_NEAR(sum_of(report["tests"], "max_score"), result.max_score, kNear);
    EXPECT_EQ(report["output_format"], "text");
  });
}

TEST(SameScore, Autolab) {
  for_many_results([](const Result& result) {
    const std::string report = write_report("autolab", result);
    const Json scores = Json::parse(split_lines(report).back()).at("scores");
    ASSERT_EQ(scores.size(), result.problems.size());
    double sum = 0;
    for (const ProblemResult& problem : result.problems) {
      const double score = scores.at(problem.id);
      EXPECT_TRUE(score >= 0 && score <= problem.score + kNear) << score;
      sum += score;
    }
    EXPECT_NEAR(sum, result.score, 1e-9);
  });
}

TEST(SameScore, PrairieLearn) {
  for_many_results([](const Result& result) {
    const Json report = json_report("prairielearn", result);
    EXPECT_NEAR(report["score"].get<double>() * result.max_score, result.score, 1e-9);
    EXPECT_NEAR(sum_of(report["tests"], "points"), result.score, kNear);
  });
}

TEST(SameScore, Classroom50ToTheNearestPoint) {
  for_many_results([](const Result& result) {
    const Json report = json_report("classroom50", result);
    EXPECT_EQ(report["score"], std::llround(result.score));
    EXPECT_EQ(report["max-score"], std::llround(result.max_score));
    EXPECT_EQ(report["score"], sum_of(report["tests"], "score"));
    EXPECT_EQ(report["max-score"], sum_of(report["tests"], "max-score"));
    for (const Json& test : report["tests"]) {
      EXPECT_TRUE(test["score"].is_number_unsigned() && test["max-score"].is_number_unsigned());
      EXPECT_LE(test["score"], test["max-score"]);
    }
  });
}

TEST(Formats, OnlyTheInstructorsShowsTheSeedOrHiddenCases) {
  const Result result = result_of(
      {problem_of("p", {passed("open", 1), crashed("closed", 2, "SECRET", Visibility::verdict_only),
                        crashed("SECRET", 3, "SECRET", Visibility::nothing)})});
  for (const ReportFormat& format : report_formats()) {
    EXPECT_EQ(contains(write_report(format.name, result), "SECRET"), format.name == "json")
        << format.name;
  }
}

TEST(Formats, EachSaysWhyNothingRan) {
  const Result result = result_of({never_run("p", Verdict::missing, "No file was found"),
                                   never_run("q", Verdict::compile_error, "expected a name")});
  for (const ReportFormat& format : report_formats()) {
    EXPECT_THAT(write_report(format.name, result),
                testing::AllOf(HasSubstr("No file was found"), HasSubstr("expected a name")));
  }
}

TEST(Formats, PrairieLearnStaysUnderItsLimit) {
  const Result result = result_of(std::vector<ProblemResult>(
      20, never_run("p", Verdict::compile_error, std::string(60'000, 'x'))));
  EXPECT_LE(write_report("prairielearn", result).size(), 1U << 20);
}

TEST(Formats, MarkdownFencesOutlastAStudentsBackticks) {
  Result result = result_of({never_run("p", Verdict::compile_error, "````\n<img src=x>")});
  result.problems[0].file = "`<b>.cpp";
  result.title = "<i>|*";
  const std::string report = write_report("markdown", result);
  EXPECT_THAT(report, HasSubstr("\n`````text\n````\n<img src=x>\n`````\n"));
  EXPECT_THAT(report, HasSubstr("File: `` `<b>.cpp ``\n"));
  EXPECT_THAT(report, Not(HasSubstr("<i>")));
}

}  // namespace
}  // namespace algograde::test
