#include <cmath>
#include <ctime>
#include <numeric>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/json.hpp"
#include "harness/base/support/moment.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/score_lines.hpp"

// Classroom 50 takes whole points from 0 to the maximum, and totals that are the tests' sums. So
// the two totals are rounded, and then shared out among the tests.

namespace algograde {
namespace {

using WholePoints = std::vector<std::int64_t>;

/// Whole numbers near `exact` and within `most`, which add up to `total` where `most` allows.
WholePoints share_out(std::int64_t total, const std::vector<double>& exact,
                      const WholePoints& most) {
  WholePoints shares;
  for (std::size_t i = 0; i < exact.size(); ++i) {
    shares.push_back(std::clamp(static_cast<std::int64_t>(exact[i]), std::int64_t{0}, most[i]));
  }
  for (auto left = total - std::reduce(shares.begin(), shares.end()); left > 0; --left) {
    const auto owed = [&](std::size_t i) { return exact[i] - static_cast<double>(shares[i]); };
    std::optional<std::size_t> next;
    for (std::size_t i = 0; i < exact.size(); ++i) {
      if (shares[i] < most[i] && (!next || owed(i) > owed(*next))) next = i;
    }
    if (!next) break;
    ++shares[*next];
  }
  return shares;
}

std::string variable_or(const char* name, const std::string& otherwise = "") {
  return environment_variable(name).value_or(otherwise);
}

}  // namespace

std::string write_classroom50(const Result& result, const ReportStyle& /*style*/) {
  std::vector<ScoreLine> lines = score_lines(result);
  lines.resize(lines.size() - result.adjustments.size());
  std::vector<double> earned;
  std::vector<double> at_stake;
  for (const ScoreLine& line : lines) {
    earned.push_back(after_adjustments(result, line.score, line.max_score));
    at_stake.push_back(line.max_score);
  }
  const WholePoints most =
      share_out(std::llround(result.max_score), at_stake, WholePoints(lines.size(), INT64_MAX));
  const WholePoints scores = share_out(std::llround(result.score), earned, most);

  Json tests = Json::array();
  for (std::size_t i = 0; i < lines.size(); ++i) {
    tests.push_back({{"test-name", lines[i].full_name()},
                     {"passed", lines[i].state == LineState::passed},
                     {"score", scores[i]},
                     {"max-score", most[i]},
                     {"output", lines[i].details}});
  }
  for (const ScoreLine& line : score_lines(Result{.adjustments = result.adjustments})) {
    tests.push_back({{"test-name", line.summary},
                     {"passed", line.state == LineState::passed},
                     {"score", 0},
                     {"max-score", 0}});
  }
  // The platform replaces this time with its own. It decides nothing here.
  const std::string now = format_moment({std::time(nullptr)});
  return dump_json({{"schema", "classroom50/result/v1"},
                    {"classroom", variable_or("CLASSROOM")},
                    {"assignment", variable_or("ASSIGNMENT")},
                    {"assignment_type", variable_or("ASSIGNMENT_TYPE", "individual")},
                    {"owner", variable_or("OWNER")},
                    {"submission", variable_or("SUBMISSION_TAG")},
                    {"commit", variable_or("COMMIT_URL")},
                    {"release", variable_or("RELEASE_URL")},
                    {"review", variable_or("REVIEW_URL", variable_or("COMMIT_URL"))},
                    {"datetime", result.submitted_at.empty() ? now : result.submitted_at},
                    {"score", std::reduce(scores.begin(), scores.end())},
                    {"max-score", std::reduce(most.begin(), most.end())},
                    {"tests", tests}});
}

}  // namespace algograde
