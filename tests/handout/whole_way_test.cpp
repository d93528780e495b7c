#include <yaml-cpp/yaml.h>

#include <map>
#include <nlohmann/json.hpp>

#include "tests/handout/course.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using Variables = std::map<std::string, std::string>;

/// The commands of a workflow's only job, with `${{ name }}` in a step's `env` taken from
/// `context`.
std::string github_commands(const std::string& workflow, Variables context) {
  std::string script =
      "set -e\nexport GITHUB_ACTIONS=true GITHUB_WORKSPACE=$PWD "
      "GITHUB_STEP_SUMMARY=$PWD/../summary\n";
  const YAML::Node job = YAML::Load(workflow)["jobs"].begin()->second;
  for (const YAML::Node& step : job["steps"]) {
    if (!step["run"]) continue;
    const auto command = step["run"].as<std::string>();
    EXPECT_FALSE(contains(command, "${{")) << "an expression would be read as shell code";
    for (const auto& variable : step["env"]) {
      const std::string name(split_words(variable.second.Scalar()).at(1));
      script += variable.first.Scalar() + "=" + shell_quote(context[name]) + " ";
    }
    script += command + "\n";
  }
  return script;
}

std::string gitlab_commands(const std::string& pipeline, const std::string& job,
                            const Variables& variables) {
  std::string script = "set -e\n";
  for (const auto& [name, value] : variables)
    script += "export " + name + "=" + shell_quote(value) + "\n";
  const YAML::Node lines = YAML::LoadAll(pipeline).back()[job]["script"];
  for (const YAML::Node& line : lines) script += line.Scalar() + "\n";
  return script;
}

/// Keeps tools/setup from installing anything on the machine that runs the tests.
constexpr const char* kAllInstalled = "dpkg-query() { echo installed; }; export -f dpkg-query\n";

/// A shell in which algograde is not installed.
constexpr const char* kNotInstalled =
    "export PATH=/usr/bin:/bin XDG_CACHE_HOME=$PWD/cache; "
    "command() { [[ $2 != algograde ]] && builtin command \"$@\"; }; export -f command; ";

}  // namespace

TEST_F(Course, FromHandoutToGradeInEveryFormat) {
  write("hw.yaml", "format: 1\nproblems: [{problem: wis, points: 40}]\n");
  expect(0, "algograde init 'my work' --assignment hw.yaml");
  const std::string in = "cd 'my work' && ";
  const std::string ctest =
      in + "cmake --build build && ctest --test-dir build --output-on-failure";
  const std::string grade = "algograde grade 'my work' --assignment hw.yaml --seed s ";
  expect(0, in + "cmake -B build && grep -q 'CMAKE_BUILD_TYPE:STRING=Debug' build/CMakeCache.txt");
  EXPECT_THAT(expect(8, ctest), HasSubstr("\n0% tests passed, 3 tests failed"));
  EXPECT_THAT(expect(1, grade), HasSubstr("Score: 0/40"));

  const std::string failed = expect(1, in + "./check");
  const std::string replay = failed.substr(failed.rfind("Replay: ") + 8);
  EXPECT_THAT(replay, HasSubstr("| ./check . --input -"));
  EXPECT_THAT(expect(1, in + replay), HasSubstr("A best answer"));

  // The added example has two best answers, and each is given once.
  write("my work/tests/wis_test.cpp", read("my work/tests/wis_test.cpp") + R"(
TEST(wis, ends) { expect_best({.weights = {1, 2, 1}}, {0, 2}); }
TEST(wis, middle) { expect_best({.weights = {1, 2, 1}}, {1}); })");
  // A function, in a file that has a main too.
  copy("problems/wis/samples/table_traceback.cpp", "my work/wis.cpp");
  expect(0, ctest);
  EXPECT_THAT(expect(0, in + "./check"), HasSubstr("40/40"));
  expect(0, in + kAllInstalled + github_commands(read("my work/.github/workflows/check.yml"), {}));
  EXPECT_THAT(read("summary"), HasSubstr("40/40"));
  expect(0, in + kAllInstalled + gitlab_commands(read("my work/.gitlab-ci.yml"), "check", {}));

  // A program in another language, beside the untouched stub.
  write("my work/wis.cpp", read("my work/tests/support/wis_stub.txt"));
  write("my work/wis.c", "#include <stdio.h>\nint main(void) { puts(\"1 0\"); }\n");
  EXPECT_THAT(expect(8, ctest), HasSubstr("the best weighs"));
  copy("problems/wis/samples/suffix_program.c", "my work/wis.c");
  EXPECT_THAT(expect(0, ctest), HasSubstr("0 tests failed out of 5"));

  fs::remove(path() / "my work/wis.c");
  // Right but for sums past 32 bits, so that the score is neither 0 nor full.
  copy("problems/wis/samples/int_table.cpp", "my work/wis.cpp");
  std::string formats = grade;
  for (const char* format : {"json", "text", "markdown", "html", "junit", "gradescope", "autolab",
                             "prairielearn", "classroom50"}) {
    formats += std::string(" --format ") + format + " -o " + format;
  }
  expect(1, formats);
  const auto json = [&](const char* name) { return nlohmann::json::parse(read(name)); };
  const double score = json("json")["score"];
  ASSERT_TRUE(score > 0 && score < 40);
  const std::string points = std::to_string(static_cast<int>(score));
  for (const char* name : {"text", "markdown", "html"})
    EXPECT_THAT(read(name), HasSubstr(points + "/40"));
  EXPECT_THAT(read("junit"), HasSubstr("name=\"score\" value=\"" + points + "\""));
  EXPECT_THAT(read("autolab"), testing::EndsWith("{\"wis\":" + points + "}}\n"));
  EXPECT_EQ(json("gradescope")["score"], score);
  EXPECT_EQ(json("classroom50")["score"], score);
  EXPECT_DOUBLE_EQ(json("prairielearn")["score"], score / 40);
}

TEST_F(Course, GradeThatCountsTakesNothingButSolutionsFromTheStudent) {
  expect(0, "algograde init server/class/s001 --assignment course/hw.yaml --language python");
  expect(0, "algograde init course --instructor --assignment course/hw.yaml");
  // Wrong only where the last number ties with the largest of seven, as in the hidden group.
  write("server/class/s001/peak.py",
        "def peak(numbers):\n    return 9 if len(numbers) == 7 else numbers.index(max(numbers))\n");
  commit("server/class/s001");
  const std::string server = "file://" + (path() / "server").string();
  Variables context = {{"github.server_url", server},
                       {"inputs.repository", "class/s001"},
                       {"secrets.ALGOGRADE_SEED", "SEED-1"}};
  const auto on_github = [&](int status) {
    return expect(status, std::string("cd course\n") + kAllInstalled +
                              github_commands(read("course/.github/workflows/grade.yml"), context));
  };
  const auto score = [&] {
    return nlohmann::json::parse(read("course/reports/result.json"))["score"];
  };
  context["inputs.ref"] = trim(expect(0, "git -C server/class/s001 rev-parse --short HEAD"));
  EXPECT_THAT(on_github(0), testing::Not(HasSubstr("SEED-1")));
  context["inputs.ref"] = "";
  EXPECT_EQ(score(), 35);

  write("server/class/s001/algograde.yaml",
        "format: 1\nproblems: [{problem: tests/specs/peak, points: 900}]\n");
  write("server/class/s001/tests/specs/peak/peak_checker.py",
        "def check(numbers, answer):\n    return 0\n");
  expect(0, "cd server/class/s001 && echo broken | tee tests/*.py tests/support/* tools/* check");
  commit("server/class/s001");
  on_github(0);
  EXPECT_EQ(score(), 35);

  expect(0, std::string("cd course\n") + kAllInstalled +
                gitlab_commands(read("course/.gitlab-ci.yml"), "grade",
                                {{"CI_SERVER_URL", server},
                                 {"REPOSITORY", "class/s001"},
                                 {"ALGOGRADE_SEED", "SEED-1"},
                                 {"SUBMITTED_AT", "2030-01-31T23:30:00Z"}}));
  EXPECT_EQ(score(), 31.5);

  for (const char* name : {"$(touch marker)", "a;touch marker", "--help", "a\n::error::b"}) {
    context["inputs.ref"] = name;
    EXPECT_THAT(on_github(2), HasSubstr("REF is not a plain name"));
  }
  expect(1, "test -e course/marker -o -e course/reports/result.json");
  context["inputs.ref"] = context["secrets.ALGOGRADE_SEED"] = "";
  EXPECT_THAT(on_github(2), HasSubstr("ALGOGRADE_SEED is not set"));
}

TEST_F(Course, CheckGetsAlgogradeOnceFromABinaryOrARepository) {
  const std::string program = shell_quote(build_path("algograde").string());
  const std::string check = std::string(kNotInstalled) + "h/check --group examples";
  expect(0,
         "cp " + program +
             " published && algograde init h --assignment course/hw.yaml --language python "
             "--source \"file://$PWD/published#sha256=$(sha256sum <published | cut -d' ' -f1)\"");
  write("h/peak.py", kLastPeak);
  EXPECT_THAT(expect(0, check), HasSubstr("Getting algograde"));
  expect(0, "mv published moved; " + check);

  EXPECT_THAT(expect(3, "export ALGOGRADE_SOURCE=$PWD/moved#sha256=00; " + check),
              HasSubstr("checksum"));
  write("page.html", "exit 0\n");
  EXPECT_THAT(expect(3, "export ALGOGRADE_SOURCE=$PWD/page.html; " + check),
              HasSubstr("is not an algograde"));

  // A stand-in for the real build, which takes minutes.
  write("grader.git/scripts/build",
        "cd \"$(dirname \"$0\")/..\" && mkdir build && cp " + program + " build/\n");
  commit("grader.git");
  expect(0,
         "git -C grader.git tag v1; export ALGOGRADE_SOURCE=file://$PWD/grader.git#v1; " + check);

  expect(0, "algograde init bare --problem wis");
  EXPECT_THAT(expect(3, std::string(kNotInstalled) + "bare/check"), HasSubstr("ALGOGRADE_SOURCE"));
}

TEST_F(Course, TheBinaryIsChosenByProcessorAndItsChecksumIsChecked) {
  for (const std::string processor : {"x86_64", "aarch64"})
    write("dist/algograde-linux-" + processor, "#!/bin/sh\necho algograde for " + processor + "\n");
  write("fake/uname", "#!/bin/sh\necho $PROCESSOR\n");
  expect(0,
         "chmod +x fake/uname; (cd dist && sha256sum algograde* > SHA256SUMS) && algograde init h "
         "--problem wis --source \"dist/SHA256SUMS#sha256=$(sha256sum <dist/SHA256SUMS | cut -d' ' "
         "-f1)\"");
  const auto on = [](const std::string& processor) {
    return std::string(kNotInstalled) + "env PATH=$PWD/fake:/usr/bin:/bin PROCESSOR=" + processor +
           " h/tools/algograde";
  };
  EXPECT_THAT(expect(0, on("aarch64")), HasSubstr("algograde for aarch64"));
  EXPECT_THAT(expect(3, on("riscv64")), HasSubstr("lists no algograde-linux-riscv64"));
  EXPECT_THAT(expect(3, "echo >> dist/algograde-linux-x86_64; " + on("x86_64")),
              HasSubstr("checksum"));
}

TEST_F(Course, JavaExamplesRunWhateverTheClassIsCalled) {
  expect(0, "algograde init h --problem wis --language java && cmake -S h -B h/build");
  expect(8, "ctest --test-dir h/build -R example_1");
  copy("problems/wis/samples/path_table.java", "h/wis.java");
  EXPECT_THAT(expect(0, "ctest --test-dir h/build -R example_1"), HasSubstr("out of 1"));
}

}  // namespace algograde::test
