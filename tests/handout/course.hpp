#pragma once

#include <gmock/gmock.h>

#include "harness/base/support/text.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {

/// A workspace with an instructor's private folder, course/. Everything secret in it says SECRET
/// or 424242.
class Course : public testing::Test, public Workspace {
 protected:
  Course() {
    write("course/hw.yaml", R"(format: 1
title: Homework 3
due: 2030-01-31 23:59 +01:00
late: {percent_per_day: 10}
problems:
  - {problem: peak.yaml, points: 50}
)");
    write("course/base.yaml", R"(format: 1
id: base
function: peak
statement: Give the index of a largest number.
reference: SECRET_reference.py
checker: rules.py
goal: greatest
instance:
  n: {min: 1, max: 100000}
  numbers: {length: n, min: 0, max: 1e6}
answer: index
wrong_methods:
  first: {source: SECRET_first.py, habit: take the first SECRET, hint: A SECRET hint.}
groups:
  examples: {points: 10, cases: {shown: {input: ["3  5 9 9", "1  4"]}}}
  small: {points: 40, cases: {plain: {count: 40, n: [2, 6], numbers: [0, 9]}}}
  told: {points: 20, visibility: verdict, cases: {SECRET_told: {input: "2  1 424242"}}}
  SECRET_group: {points: 30, visibility: hidden, cases: {SECRET_recipe: {n: 7, numbers: 424242}}}
)");
    write("course/peak.yaml", "format: 1\nextends: base.yaml\nid: peak\n");
    write("course/SECRET_reference.py",
          "def peak(numbers):  # SECRET\n    return numbers.index(max(numbers))\n");
    write("course/SECRET_first.py", "def peak(numbers):  # SECRET\n    return 0\n");
    write("course/rules.py", "def check(numbers, answer):\n    return numbers[answer]\n");
  }

  /// Right, and unlike the reference wherever two numbers tie.
  static constexpr const char* kLastPeak =
      "def peak(numbers):\n    return max(range(len(numbers)), key=lambda i: (numbers[i], i))\n";

  /// Runs a command that must end with this status, and returns its output.
  std::string expect(int status, const std::string& command) const {
    const Outcome outcome = run("unset ALGOGRADE ALGOGRADE_SEED ALGOGRADE_SOURCE; " + command);
    EXPECT_EQ(outcome.status, status) << command << "\n" << outcome.out << outcome.err;
    return outcome.out + outcome.err;
  }

  void commit(const std::string& folder) const {
    expect(0, "cd " + folder +
                  " && git init -q . && git add -A && "
                  "git -c user.name=s001 -c user.email=s001@example.invalid commit -qm work");
  }
};

}  // namespace algograde::test
