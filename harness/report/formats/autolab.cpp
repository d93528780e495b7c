#include "harness/base/support/json.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/score_lines.hpp"

namespace algograde {

/// Students see all the output, and Autolab reads its last line. That line may name nothing but
/// problems, so adjustments are spread over them.
std::string write_autolab(const Result& result, const ReportStyle& /*style*/) {
  Json scores = Json::object();
  double exact = 0;
  double written = 0;
  for (const ProblemResult& problem : result.problems) {
    // Rounding the running sum keeps the total exact.
    exact += after_adjustments(result, problem.score, problem.max_score);
    scores[problem.id] = json_number(rounded_score(exact) - written);
    written = rounded_score(exact);
  }
  return write_text(result, {}) + dump_json({{"scores", scores}}, -1);
}

}  // namespace algograde
