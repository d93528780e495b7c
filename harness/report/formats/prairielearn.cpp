#include "harness/base/support/encoding.hpp"
#include "harness/base/support/json.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/score_lines.hpp"

namespace algograde {
namespace {

std::string prairielearn_report(const Result& result, std::size_t most_bytes_a_test) {
  Json tests = Json::array();
  for (const ScoreLine& line : score_lines(result)) {
    tests.push_back({{"name", line.full_name()},
                     {"points", json_number(line.score)},
                     {"max_points", json_number(line.max_score)},
                     {"output", cut_at_character(line.details, most_bytes_a_test)}});
  }
  const double nothing_at_stake = result.lost_marks() ? 0 : 1;
  const double fraction = result.max_score > 0 ? result.score / result.max_score : nothing_at_stake;
  // A compile error is gradable too: it scores 0 here as in every other format.
  return dump_json({{"gradable", true},
                    {"score", std::clamp(fraction, 0.0, 1.0)},
                    {"output", score_summary(result)},
                    {"tests", tests}});
}

}  // namespace

std::string write_prairielearn(const Result& result, const ReportStyle& /*style*/) {
  constexpr std::size_t kMostBytes = std::size_t{1} << 20;
  for (std::size_t most_bytes_a_test = kMostBytes / 16;; most_bytes_a_test /= 4) {
    std::string report = prairielearn_report(result, most_bytes_a_test);
    if (report.size() <= kMostBytes || most_bytes_a_test == 0) return report;
  }
}

}  // namespace algograde
