#pragma once

#include <gmock/gmock.h>

#include <string>

#include "harness/base/support/json.hpp"
#include "harness/base/support/text.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {

/// A workspace with the problem `task` in the folder p/.
class Exercise : public testing::Test, public Workspace {
 protected:
  static constexpr const char* kFewCases =
      "groups: {all: {points: 10, cases: {some: {count: 25}}}}\n";

  void write_problem(const std::string& keys, const std::string& reference,
                     const std::string& groups = kFewCases) const {
    write("p/spec.yaml", "format: 1\nid: task\nreference: reference.py\n" + keys + "\n" + groups);
    write("p/reference.py", reference);
  }

  /// Runs a command that must end with this status, and returns its output.
  std::string expect(int status, const std::string& command) const {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.status, status) << command << "\n" << outcome.out << outcome.err;
    return outcome.out + outcome.err;
  }

  /// The problem's part of the JSON report.
  Json report(const std::string& path, const std::string& problem = "p") const {
    const Outcome outcome =
        run("algograde grade " + path + " --problem " + problem + " --seed 1 --format json");
    if (outcome.status > 1) throw std::runtime_error(outcome.err);
    return Json::parse(outcome.out)["problems"][0];
  }

  Json grade(const std::string& extension, const std::string& source) const {
    write("s/task." + extension, source);
    return report("s/task." + extension);
  }

  void expect_pass(const std::string& extension, const std::string& source,
                   const std::string& interface = "function") const {
    const Json graded = grade(extension, source);
    EXPECT_EQ(graded["verdict"], "pass") << source << "\n" << graded.dump(1);
    EXPECT_EQ(graded["interface"], interface) << source;
  }

  static std::string failing_input(const Json& graded) {
    return graded["groups"][0]["counterexample"]["input"];
  }
};

}  // namespace algograde::test
