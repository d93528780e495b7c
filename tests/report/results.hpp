#pragma once

#include "harness/grading/result/result.hpp"

namespace algograde::test {

inline GroupResult passed(const std::string& name, double points,
                          Visibility visibility = Visibility::everything) {
  return {name, Verdict::pass, points, points, 5, visibility};
}

/// A crash at line 7, with `text` wherever a student's or a hidden case's data can be.
inline GroupResult crashed(const std::string& name, double points, const std::string& text,
                           Visibility visibility = Visibility::everything) {
  GroupResult group{name, Verdict::crash, 0, points, 5, visibility};
  group.counterexample = {.input = text,
                          .output = text,
                          .reason = text,
                          .printed = text,
                          .place = Place{"a.cpp", 7, "   7 | " + text}};
  return group;
}

inline ProblemResult problem_of(const std::string& id, std::vector<GroupResult> groups) {
  ProblemResult problem{.id = id, .file = "a.cpp", .groups = std::move(groups)};
  problem.add_up();
  return problem;
}

inline ProblemResult never_run(const std::string& id, Verdict verdict, const std::string& message) {
  ProblemResult problem{.id = id, .verdict = verdict, .message = message};
  problem.groups = {{"first", verdict, 0, 2.5}, {"second", Verdict::skipped, 0, 5}};
  problem.add_up();
  return problem;
}

inline Result result_of(std::vector<ProblemResult> problems) {
  Result result{.seed = "SECRET", .problems = std::move(problems)};
  result.add_up();
  return result;
}

}  // namespace algograde::test
