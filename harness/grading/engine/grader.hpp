#pragma once

#include <deque>

#include "harness/grading/engine/grade_problem.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

/// Grades submissions to one assignment under one seed. Safe to share between threads.
class Grader {
 public:
  Grader(Assignment assignment, std::string seed);

  const Assignment& assignment() const { return assignment_; }
  const std::deque<Problem>& problems() const { return problems_; }

  FoundSources find_sources(const Problem& problem, const Submission& submission) const;

  /// Changes whenever the problem's result could: with the sources, the spec, the seed, the
  /// toolchain, the confinement or this program. Throws GraderFault if the toolchain is missing.
  std::string fingerprint(const Problem& problem, const FoundSources& found) const;

  /// The whole result from its problems, before any late rule.
  Result result_of(std::vector<ProblemResult> problems) const;

  /// Throws GraderFault rather than give a score that our own failure has lowered.
  Result grade(const Submission& submission, const GradeOptions& options = {}) const;

 private:
  Assignment assignment_;
  std::string seed_;
  std::deque<Problem> problems_;
};

}  // namespace algograde
