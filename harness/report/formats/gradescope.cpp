#include "harness/base/support/json.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/score_lines.hpp"

namespace algograde {

std::string write_gradescope(const Result& result, const ReportStyle& /*style*/) {
  // Every test is visible: one hidden test would hide the student's total too.
  Json tests = Json::array();
  for (const ScoreLine& line : score_lines(result)) {
    tests.push_back({{"name", line.full_name()},
                     {"score", json_number(line.score)},
                     {"max_score", json_number(line.max_score)},
                     {"status", line.state == LineState::passed ? "passed" : "failed"},
                     {"output", line.details},
                     {"output_format", "text"}});
  }
  // Gradescope's default for the top-level output would render a student's HTML.
  return dump_json({{"score", json_number(result.score)},
                    {"output", score_summary(result)},
                    {"output_format", "text"},
                    {"test_output_format", "text"},
                    {"test_name_format", "text"},
                    {"visibility", "visible"},
                    {"stdout_visibility", "hidden"},
                    {"tests", tests}});
}

}  // namespace algograde
