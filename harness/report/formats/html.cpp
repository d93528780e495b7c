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
          {"is_only_answer", example.is_calls || example.is_only_answer},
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
               {"other_diagnoses", other_diagnoses(problem)}};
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
  }
  for (const ThingToFix& thing : things_to_fix(problem)) {
    // Growth has a section of its own.
    if (thing.verdict == Verdict::too_slow) continue;
    const bool is_first = !data.contains("failures");
    data["failures"].push_back(
        {{"name", thing.group->name},
         {"verdict", in_words(thing.verdict)},
         {"is_first", is_first},
         {"reason", thing.reason()},
         {"diagnoses", thing.diagnoses},
         {"has_lines", thing.example == nullptr && contains(thing.reason(), "\n")},
         {"example",
          thing.example != nullptr ? example_data(*thing.example, thing.verdict) : Json()}});
  }
  return data;
}

}  // namespace

std::string write_html(const Result& result, const ReportStyle& style) {
  Json data = {{"title", result.title.empty() ? "Feedback" : result.title},
               {"student_name", printable(style.student_name)},
               {"score", score_of(result)},
               {"has_marks_by_hand", !result.by_hand.empty()},
               {"grader_version", result.grader_version},
               {"submitted_at", result.submitted_at}};
  for (const Adjustment& adjustment : result.adjustments)
    data["adjustments"].push_back({{"text", text_of(adjustment)}});
  for (const HandMark& mark : result.by_hand)
    data["by_hand"].push_back(
        {{"name", mark.name}, {"score", score_of(mark)}, {"comment", mark.comment}});
  for (const ProblemResult& problem : result.problems)
    data["problems"].push_back(problem_data(problem));
  return render_template("harness/report/formats/templates/report.html", data);
}

}  // namespace algograde
