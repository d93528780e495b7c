// Each program in submissions/ is odd but legal. It must print the same, and end with the same
// status, under the grader's driver as it does alone.

#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <variant>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/execution/running/session.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

const fs::path kOddPrograms = source_path("tests/habits/submissions");

/// A folder is a program in main.py, with its modules.
std::vector<std::string> odd_programs() {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(kOddPrograms))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

/// The commands that build a program and that run it, as a contest's judge would.
std::pair<std::string, std::string> plain_commands(const std::string& file) {
  if (file.ends_with(".py"))
    return {"true", "ONLINE_JUDGE=true env -u PYTHONUNBUFFERED python3 -B " + file};
  if (file.ends_with(".java"))
    return {"javac -J-XX:TieredStopAtLevel=1 " + file, "java -Xmx512m -DONLINE_JUDGE=true Main"};
  return {std::string(file.ends_with(".c") ? "gcc" : "g++") + " -w -pthread -DONLINE_JUDGE " + file,
          "./a.out"};
}

class OddProgram : public testing::TestWithParam<std::string> {};

TEST_P(OddProgram, BehavesAsItDoesAlone) {
  const Workspace space;
  fs::copy(kOddPrograms / GetParam(), space.path());
  const std::string file = fs::is_directory(kOddPrograms / GetParam()) ? "main.py" : GetParam();
  const Spec spec = read_spec(Yaml::parse(
      "{format: 1, extends: wis, interface: program, limits: {memory_mb: 256}}", "spec.yaml"));
  Sources sources = sources_of_file(spec, {file, space.read(file)});
  for (const auto& entry : fs::directory_iterator(space.path())) {
    const std::string name = entry.path().filename();
    if (name != file && name.ends_with(".py"))
      sources.companions.push_back({name, space.read(name)});
  }
  BuildResult built = build(request_for(spec, sources, Checks::grading));
  ASSERT_TRUE(std::holds_alternative<Executable>(built)) << std::get<CompileError>(built).message;
  Session session(std::get<Executable>(std::move(built)));
  const auto [compile, start] = plain_commands(file);
  ASSERT_EQ(space.run(compile).status, 0);

  // A later run shows what an earlier one has left behind.
  for (const char* input : {"3 10 20 30\n", "1 7\n1000000 2000000 3000000\n"}) {
    space.write("input", input);
    const Outcome alone = space.run(start + " <input");
    const auto here = session.run_program(input, {10, kMegabyte, kMegabyte});
    EXPECT_EQ(here.output, alone.out) << here.printed;
    EXPECT_LE(here.ending, Ending::crashed);
    EXPECT_EQ(here.crash.wait_status, alone.status << 8) << here.printed << alone.err;
  }
}

INSTANTIATE_TEST_SUITE_P(Corpus, OddProgram, testing::ValuesIn(odd_programs()),
                         [](const auto& one) { return replace_all(one.param, ".", "_"); });

}  // namespace
}  // namespace algograde::test
