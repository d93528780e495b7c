#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/problem/compiled/svg.hpp"
#include "harness/report/formats/feedback.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/growth_view.hpp"

namespace algograde {
namespace {

Json example_data(const Counterexample& example, Verdict verdict) {
  return {{"input", example.input},
          {"output", example.output},
          {"has_answer", verdict == Verdict::wrong_answer || !example.output.empty()},
          {"expected", example.expected},
          {"is_calls", example.is_calls},
          {"truncated", example.truncated},
          {"printed", example.printed},
          {"quote", example.place ? example.place->quote : ""},
          {"your_picture", example.your_picture},
          {"best_picture", example.best_picture}};
}

Json growth_data(const GroupResult& group) {
  const Growth& growth = *group.growth;
  const auto plot = growth_plot(growth);
  if (!plot) return {};
  const Table table = growth_table(growth);
  Json data = {{"name", group.name},
               {"plot", to_svg(*plot)},
               {"header", table.header},
               {"bound", growth.bound},
               {"shape", growth.series.back().shape},
               {"reason", group.reason}};
  for (const auto& row : table.rows) {
    data["rows"].push_back({{"size", row[0].text}, {"work", row[1].text}, {"factor", row[2].text}});
  }
  return data;
}

Json problem_data(const ProblemResult& problem) {
  Json data = {{"id", problem.id},
               {"title", problem.title},
               {"file", problem.file},
               {"score", score_of(problem.score, problem.max_score)},
               {"message", problem.message},
               {"notes", problem.notes},
               {"diagnosis", problem.diagnosis ? problem.diagnosis->message : ""}};
  std::vector<Verdict> shown;
  for (const GroupResult& group : problem.groups) {
    data["groups"].push_back(
        {{"name", group.name},
         {"verdict", verdict_of(group)},
         {"passed", group.verdict == Verdict::pass && group.visibility != Visibility::nothing},
         {"failed", group.verdict != Verdict::pass && group.verdict != Verdict::skipped},
         {"score", score_of(group.score, group.max_score)},
         {"cases", group.cases > 0 ? with_commas(group.cases) : ""}});
    if (const Json growth = group.growth ? growth_data(group) : Json(); !growth.is_null())
      data["growth"].push_back(growth);
    const auto& example = group.counterexample;
    const bool has_story = example || (!group.reason.empty() && group.verdict != Verdict::too_slow);
    // One counterexample serves all the groups of a function that have its verdict.
    const bool may_repeat = example && !example->needs_its_group;
    if (!has_story || (may_repeat && std::ranges::count(shown, group.verdict) > 0)) continue;
    data["failures"].push_back(
        {{"name", group.name},
         {"verdict", verdict_of(group)},
         {"is_first", shown.empty()},
         {"reason", example ? example->reason : group.reason},
         {"has_lines", !example && contains(group.reason, "\n")},
         {"example", example ? example_data(*example, group.verdict) : Json()}});
    shown.push_back(group.verdict);
  }
  return data;
}

}  // namespace

std::string write_html(const Result& result, const ReportStyle& /*style*/) {
  Json data = {{"title", result.title.empty() ? "Feedback" : result.title},
               {"score", score_of(result.score, result.max_score)},
               {"submitted_at", result.submitted_at}};
  for (const auto& [reason, points] : result.adjustments) {
    data["adjustments"].push_back({{"reason", reason}, {"points", signed_score(points)}});
  }
  for (const ProblemResult& problem : result.problems)
    data["problems"].push_back(problem_data(problem));
  return render_template("harness/report/formats/templates/report.html", data);
}

}  // namespace algograde
