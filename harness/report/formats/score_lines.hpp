#pragma once

#include "harness/grading/result/result.hpp"

// Grading platforms know a flat list of tests and nothing of problems, groups or adjustments.

namespace algograde {

enum class LineState { passed, failed, not_run };

/// One group of one problem, or one adjustment.
struct ScoreLine {
  std::string problem;  ///< empty for an adjustment
  std::string name;
  LineState state = LineState::passed;
  double score = 0;
  double max_score = 0;
  std::string summary;  ///< one line: "wrong answer: Your set weighs 3; the best weighs 4."
  std::string details;  ///< plain text laid out in columns
  std::optional<Place> place;

  /// "wis: small"
  std::string full_name() const { return problem.empty() ? name : problem + ": " + name; }
};

std::vector<ScoreLine> score_lines(const ProblemResult& problem);

/// Those of every problem, then the adjustments. Their scores add up to the result's.
std::vector<ScoreLine> score_lines(const Result& result);

/// A line for each problem and adjustment, then the score, as plain text.
std::string score_summary(const Result& result);

/// The share of `points` that is left once the adjustments are spread over all that was earned.
double after_adjustments(const Result& result, double points, double max_points);

}  // namespace algograde
