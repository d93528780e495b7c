#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/delivery/small_course.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr const char* kNoisySolution = R"py(import sys
def max_weight_independent_set(weights):
    sys.stdout.buffer.write(b"\0\x1b[31m\xff\xef\xbf\xbe]]></failure><b>&\n::error::a\n##[error]b\n")
    raise ValueError("\x01<i>\n::warning::c")
)py";

const std::string kOnGitHub =
    "export GITHUB_ACTIONS=true GITHUB_WORKSPACE=$PWD GITHUB_STEP_SUMMARY=$PWD/summary.md; ";

/// The lines that GitHub's runner would obey.
std::vector<std::string> commands_in(const std::string& log) {
  std::vector<std::string> commands;
  for (const std::string_view line : split_lines(log)) {
    if (trim(line).starts_with("::") || contains(line, "##[")) commands.emplace_back(line);
  }
  return commands;
}

TEST(Reports, AnOutsideParserReadsJUnitFromANoisySubmissionOnGitHub) {
  const Workspace workspace;
  write_small_course(workspace);
  workspace.write("repo/src/wis.py", kNoisySolution);
  workspace.write("summary.md", "earlier\n");
  const Outcome graded = workspace.run(
      kOnGitHub + "algograde grade repo --assignment course/hw/hw.yaml --seed s --format junit");
  ASSERT_EQ(graded.status, 1) << graded.err;
  EXPECT_THAT(commands_in(graded.out), testing::IsEmpty());
  EXPECT_THAT(commands_in(graded.err),
              testing::ElementsAre(StartsWith("::error file=repo/src/wis.py,line=4,")));
  EXPECT_THAT(workspace.read("summary.md"), StartsWith("earlier\n\n## Score: 0/7.5\n"));

  workspace.write("junit.xml", graded.out);
  workspace.write("read.py", R"(from junitparser import JUnitXml
(suite,) = JUnitXml.fromfile("junit.xml")
(case,) = suite
print({p.name: p.value for p in suite.properties()}, case._elem.get("file"), case._elem.get("line"))
print(case.result[0].text)
)");
  const Outcome read = workspace.run("/usr/bin/python3 read.py");
  EXPECT_THAT(read.out, StartsWith("{'score': '0', 'max_score': '7.5'} repo/src/wis.py 4\n"))
      << read.err;
  EXPECT_THAT(read.out, HasSubstr(R"(\x00\x1b[31m\xff\ufffe]]></failure><b>&)"));
}

TEST(Reports, NamesAndCompilerMessagesIssueNoCommand) {
  const Workspace workspace;
  write_small_course(workspace);
  workspace.write("::error::##[error]/wis.cpp", "\n#error ##[error]x\n");
  const Outcome checked = workspace.run(kOnGitHub + "algograde check --problem course/hw/wis.yaml");
  EXPECT_EQ(checked.status, 1);
  EXPECT_THAT(commands_in(checked.out), testing::IsEmpty());
  EXPECT_THAT(commands_in(checked.err), testing::ElementsAre(HasSubstr("/wis.cpp,line=2,")));

  const Outcome refused = workspace.run(kOnGitHub + "algograde check $'##[error]\\n::error::.cpp'");
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(commands_in(refused.err), testing::IsEmpty());
}

TEST(Reports, AFullSummaryIsLeftAlone) {
  const Workspace workspace;
  workspace.write("summary.md", std::string(1'048'570, 'x'));
  const Outcome graded = workspace.run(kOnGitHub + "algograde grade . --seed s --format json");
  EXPECT_EQ(parsed(graded.out)["max_score"], 500);
  EXPECT_EQ(workspace.read("summary.md").size(), 1'048'570U);
}

}  // namespace
}  // namespace algograde::test
