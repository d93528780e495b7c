#include <gmock/gmock.h>

#include <pugixml.hpp>

#include "harness/base/support/json.hpp"
#include "harness/base/support/text.hpp"
#include "harness/report/formats/annotations.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/markdown.hpp"
#include "tests/report/results.hpp"

namespace algograde::test {
namespace {

const std::string kCommands =
    "::error::a\n \t::add-mask::b\n\u2003::warning::c\nx ###[error]d\n::::e\nstd::vector";

std::string report_on_github(const std::string& format, const Result& result) {
  setenv("GITHUB_ACTIONS", "true", 1);
  std::string report = write_report(format, result);
  unsetenv("GITHUB_ACTIONS");
  return report;
}

Result result_with_commands() {
  Result result = result_of({problem_of("p", {crashed("g", 1, kCommands)}),
                             never_run("q", Verdict::compile_error, kCommands)});
  result.problems[0].file = "::error::##[error].cpp";
  result.problems[0].notes = {kCommands};
  return result;
}

TEST(GitHub, NoFormatHoldsACommand) {
  for (const ReportFormat& format : report_formats()) {
    const std::string report =
        replace_all(report_on_github(format.name, result_with_commands()), "\u2003", " ");
    EXPECT_TRUE(contains(report, "add-mask")) << format.name;
    for (const std::string_view line : split_lines(report)) {
      EXPECT_FALSE(trim(line).starts_with("::") || contains(line, "##["))
          << format.name << ": " << line;
    }
  }
}

TEST(GitHub, JsonAndXmlReadBackUnchanged) {
  const Result result = result_with_commands();
  for (const char* format : {"json", "gradescope", "prairielearn"}) {
    EXPECT_EQ(Json::parse(report_on_github(format, result)),
              Json::parse(write_report(format, result)));
  }
  pugi::xml_document xml;
  ASSERT_TRUE(xml.load_string(report_on_github("junit", result).c_str()));
  EXPECT_EQ(xml.select_node("//testcase[@name='first']/failure").node().text().get(),
            kCommands + "\n");
}

TEST(GitHub, ScopeOperatorsStayReadable) {
  EXPECT_EQ(without_workflow_commands("std::vector\n  ::f()\r::g"), "std::vector\n  : :f()\r: :g");
}

TEST(GitHub, AnAnnotationIsOneLineWhateverItQuotes) {
  ProblemResult problem = never_run("p", Verdict::compile_error, "100%\n::error::x ##[error]");
  problem.place = Place{"a,b::c.cpp", 12};
  EXPECT_EQ(github_annotations(result_of({problem}), "src/"),
            "::error file=src/a%2Cb%3A%3Ac.cpp,line=12,title=p%3A compile error"
            "::100%25%0A: :error::x ## [error]\n");
  EXPECT_THAT(github_annotations(result_of({problem}), std::nullopt),
              testing::StartsWith("::error title="));
}

TEST(GitHub, EveryProblemIsAnnotatedBeforeTheLimit) {
  const ProblemResult twice = problem_of("p", {crashed("one", 1, "x"), crashed("two", 1, "y")});
  std::vector<ProblemResult> problems(8, twice);
  problems.back().id = "last";
  const std::string commands = github_annotations(result_of(problems), "");
  EXPECT_EQ(split_lines(commands).size(), 10U);
  EXPECT_THAT(commands, testing::HasSubstr("line=7,title=last%3A one"));
}

TEST(GitHub, ASummaryDropsExplanationsToFit) {
  const Result result = result_of({never_run("p", Verdict::compile_error, std::string(5000, 'x'))});
  EXPECT_GT(markdown_within(result, 6000).size(), 5000U);
  EXPECT_THAT(markdown_within(result, 1000), testing::HasSubstr("p: compile error, 0/7.5"));
  EXPECT_EQ(markdown_within(result, 10), "");
}

}  // namespace
}  // namespace algograde::test
