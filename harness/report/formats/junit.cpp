#include "harness/base/templating/template.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/score_lines.hpp"

namespace algograde {
namespace {

Json junit_case(const ScoreLine& line, const Result& result, const ReportStyle& style) {
  const auto problem = std::ranges::find(result.problems, line.problem, &ProblemResult::id);
  std::string file = problem != result.problems.end() ? problem->file : "";
  if (line.place) file = line.place->file;
  return {{"class", line.problem.empty() ? "total" : line.problem},
          {"name", line.name},
          {"file", file.empty() ? "" : style.source_prefix + file},
          {"line", line.place ? Json(line.place->line) : Json()},
          {"score", json_number(line.score)},
          {"max_score", json_number(line.max_score)},
          {"failed", line.state == LineState::failed},
          {"skipped", line.state == LineState::not_run},
          {"has_output", line.state == LineState::passed && !line.details.empty()},
          {"summary", line.summary},
          {"details", line.details}};
}

}  // namespace

/// One suite, since JUnit has nowhere else to put the total.
std::string write_junit(const Result& result, const ReportStyle& style) {
  const std::vector<ScoreLine> lines = score_lines(result);
  Json view = {{"title", result.title.empty() ? "algograde" : result.title},
               {"tests", lines.size()},
               {"failures", std::ranges::count(lines, LineState::failed, &ScoreLine::state)},
               {"skips", std::ranges::count(lines, LineState::not_run, &ScoreLine::state)},
               {"score", json_number(result.score)},
               {"max_score", json_number(result.max_score)}};
  for (const ScoreLine& line : lines) view["cases"].push_back(junit_case(line, result, style));
  return render_template("harness/report/formats/templates/junit.xml", view);
}

}  // namespace algograde
