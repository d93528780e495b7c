#include <gmock/gmock.h>
#include <unistd.h>

#include "harness/base/support/text.hpp"
#include "tests/delivery/small_course.hpp"
#include "tests/support/machine.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

const std::string kCapped =
    "python3 " + shell_quote(source_path("tests/delivery/under_memory_cap.py").string()) + " ";

/// Gradescope's layout in "the root/", set up from the zip that `build` writes. The course's own
/// files are gone afterwards.
void unpack_autograder(const Workspace& workspace, const std::string& build) {
  const Outcome outcome = workspace.run("set -e; " + build + R"(
    chmod 755 .; rm -r course; mkdir -p "the root/submission"; cd "the root"
    unzip -q ../autograder.zip -d source; cp source/run_autograder .
    )" + kCapped + "bash source/setup.sh");
  ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  std::cout << "setup.sh: " << outcome.err;
}

/// Built once, as packing the program takes seconds.
class Gradescope : public testing::Test {
 protected:
  static void SetUpTestSuite() {
    workspace = std::make_unique<Workspace>();
    write_small_course(*workspace);
    unpack_autograder(*workspace, "algograde gradescope --assignment course/hw/hw.yaml");
  }
  static void TearDownTestSuite() { workspace.reset(); }

  void SetUp() override {
    workspace->run("cd 'the root' && rm -rf results submission/* && chmod 755 source");
    hand_in_at("2030-01-31T11:00:00.5Z");
  }

  static void hand_in_at(const std::string& time, const std::string& users = "[]") {
    workspace->write("the root/submission_metadata.json",
                     R"({"created_at": ")" + time + R"(", "users": )" + users + "}");
  }

  static nlohmann::json results(const std::string& settings = "", int status = 0) {
    const Outcome outcome = workspace->run(settings + " " + kCapped + "'the root/run_autograder'");
    EXPECT_EQ(outcome.status, status) << outcome.err;
    return parsed(workspace->read("the root/results/results.json"));
  }

  static inline std::unique_ptr<Workspace> workspace;
};

TEST_F(Gradescope, ARightSubmissionLosesOnlyItsLateDays) {
  workspace->copy("problems/wis/samples/table_traceback.cpp", "the root/submission/wis.cpp");
  workspace->write("the root/submission/algograde.yaml", "format: 1\nproblems: [huffman]\n");
  const nlohmann::json on_time = results();
  EXPECT_EQ(on_time["score"], 7.5);
  EXPECT_FALSE(contains(on_time.dump(), workspace->read("the root/source/seed")));

  // Four days late for the class, and two for this student.
  hand_in_at("2030-02-04T03:00:00-08:00",
             R"([{"assignment": {"due_date": "2030-02-02T12:00:00Z"}}])");
  EXPECT_EQ(results()["score"], 6);
}

TEST_F(Gradescope, AnEmptyOrBrokenSubmissionScoresZeroWithAReason) {
  const nlohmann::json empty = results();
  EXPECT_EQ(empty["score"], 0);
  EXPECT_THAT(empty["output"].get<std::string>(), HasSubstr("missing"));

  workspace->write("the root/submission/wis.cpp", "int main( {\n");
  const nlohmann::json broken = results();
  EXPECT_EQ(broken["score"], 0);
  EXPECT_THAT(broken["tests"][0]["output"].get<std::string>(), HasSubstr("wis.cpp:1: error"));
}

TEST_F(Gradescope, AFaultLeavesNoScore) {
  workspace->copy("problems/wis/samples/table_traceback.cpp", "the root/submission/wis.cpp");
  EXPECT_FALSE(results("CXX=/bin/false", 3).contains("score"));
  hand_in_at("yesterday");
  EXPECT_FALSE(results("", 3).contains("score"));
}

TEST_F(Gradescope, AnotherUserAloneKeepsStudentsFromTheSeedAndResults) {
  REQUIRE_FEATURE("root", geteuid() == 0);
  workspace->write("the root/submission/wis.py",
                   "root = '" + (workspace->path() / "the root").string() + R"(/'
def max_weight_independent_set(weights):
    for name, mode in [("run_autograder", "r"), ("source/seed", "r"), ("results/results.json", "r"),
                       ("results/new", "w"), ("submission_metadata.json", "r")]:
        try:
            open(root + name, mode)
            print("opened", name)
        except PermissionError:
            pass
    return []
)");
  const std::string output =
      results("ALGOGRADE_CONFINE_WITHOUT=landlock,namespaces")["tests"][0]["output"];
  // The first file is no secret, and shows that the attempt was made.
  EXPECT_THAT(output, testing::EndsWith("You printed   opened run_autograder\n"));
}

TEST_F(Gradescope, TheProgramLoadsNoLibraryOfTheHost) {
  const Outcome listed = workspace->run(
      "cd 'the root/source/program' && ./ld-*.so* --library-path . --list ./algograde");
  EXPECT_THAT(listed.out, HasSubstr("libc.so.6 => ./libc.so.6"));
  EXPECT_THAT(listed.out, testing::Not(HasSubstr("=> /")));
}

TEST(SmallMachine, ACompilerKilledForLackOfMemoryGivesNoScore) {
  const Workspace workspace;
  write_small_course(workspace);
  workspace.copy("problems/wis/samples/table_traceback.cpp", "wis.cpp");
  const Outcome outcome = workspace.run("CAP_MB=100 XDG_CACHE_HOME=$PWD/cache " + kCapped +
                                        "algograde grade wis.cpp --problem course/hw/wis.yaml");
  REQUIRE_FEATURE("cgroups", !contains(outcome.err, "not capped"));
  EXPECT_EQ(outcome.status, 3) << outcome.out << outcome.err;
}

TEST(GradescopeZip, TheStaticProgramShipsAnInstructorsOwnProblem) {
  const Workspace workspace;
  workspace.write("course/total/spec.yaml", R"(format: 1
id: total
languages: [python]
reference: ../code/total.py
instance:
  n: {min: 1, max: 5}
  values: {length: n, min: 0, max: 9}
answer: {type: integer}
groups:
  all: {points: 4, cases: {saved: {folder: cases}}}
)");
  workspace.write("course/total/cases/one.in", "2\n3 4\n");
  const std::string solution = "def total(values):\n    return sum(values)\n";
  workspace.write("course/code/total.py", solution);
  workspace.write("course/total/private.txt", "not part of the problem");
  unpack_autograder(workspace, shell_quote(build_path("static/algograde").string()) +
                                   " gradescope --problem course/total/ --seed 'a b'");
  EXPECT_EQ(workspace.read("the root/source/seed"), "a b");
  EXPECT_EQ(workspace.run("ls 'the root/source/program'; unzip -l *.zip | grep private").out,
            "algograde\n");
  workspace.write("the root/submission/total.py", solution);
  const Outcome outcome = workspace.run("cd 'the root' && ./run_autograder");
  EXPECT_EQ(parsed(workspace.read("the root/results/results.json"))["score"], 4) << outcome.err;
}

TEST(GradescopeZip, AnAbsolutePathIsRefused) {
  const Workspace workspace;
  write_small_course(workspace);
  workspace.write("far.yaml",
                  "format: 1\nextends: " + (workspace.path() / "course/hw/wis.yaml").string());
  const Outcome outcome = workspace.run("algograde gradescope --problem far.yaml");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("absolute path"));
  EXPECT_FALSE(fs::exists(workspace.path() / "autograder.zip"));
}

}  // namespace
}  // namespace algograde::test
