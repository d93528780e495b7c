#include "harness/report/formats/score_lines.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"
#include "harness/report/formats/feedback.hpp"

namespace algograde {
namespace {

std::string first_line_of(std::string_view text) {
  return std::string(text.substr(0, text.find('\n')));
}

ScoreLine line_of_group(const ProblemResult& problem, const GroupResult& group) {
  ScoreLine line{problem.id,
                 group.name,
                 LineState::passed,
                 group.score,
                 group.max_score,
                 verdict_of(group),
                 explain_group(problem, group)};
  if (group.verdict == Verdict::pass) return line;
  const bool is_hidden = group.visibility == Visibility::nothing;
  line.state =
      group.verdict == Verdict::skipped && !is_hidden ? LineState::not_run : LineState::failed;
  const auto& example = group.counterexample;
  const std::string& reason = example ? example->reason : group.reason;
  if (is_hidden) line.summary = "not every hidden group passed";
  if (line.state == LineState::not_run)
    line.summary += ": an earlier failure has to be fixed first";
  if (!reason.empty()) line.summary += ": " + first_line_of(reason);
  if (line.details.empty()) line.details = line.summary + "\n";
  if (example) line.place = example->place;
  return line;
}

}  // namespace

std::vector<ScoreLine> score_lines(const ProblemResult& problem) {
  std::vector<ScoreLine> lines;
  lines.reserve(problem.groups.size());
  for (const GroupResult& group : problem.groups) lines.push_back(line_of_group(problem, group));
  if (lines.empty()) return lines;
  if (!problem.message.empty()) {
    lines[0].state = LineState::failed;
    lines[0].summary = in_words(problem.verdict) + ": " + first_line_of(problem.message);
    lines[0].details = problem.message + "\n";
    lines[0].place = problem.place;
  }
  const auto failed = std::ranges::find(lines, LineState::failed, &ScoreLine::state);
  for (const std::string& note : problem.notes) {
    (failed != lines.end() ? *failed : lines[0]).details += wrap("Note: " + note, 78);
  }
  return lines;
}

std::vector<ScoreLine> score_lines(const Result& result) {
  std::vector<ScoreLine> lines;
  for (const ProblemResult& problem : result.problems) {
    std::ranges::move(score_lines(problem), std::back_inserter(lines));
  }
  int count = 0;
  for (const auto& [reason, points] : result.adjustments) {
    // Numbered, as some readers drop a test whose name they have seen.
    lines.push_back({"", ++count == 1 ? "adjustment" : fmt::format("adjustment {}", count),
                     points < 0 ? LineState::failed : LineState::passed, points, 0, reason,
                     reason + "\n"});
  }
  return lines;
}

std::string score_summary(const Result& result) {
  std::string text = result.title.empty() ? "" : result.title + "\n";
  for (const ProblemResult& problem : result.problems) {
    text += fmt::format("{}: {}, {}\n", problem.id, verdict_of(problem),
                        score_of(problem.score, problem.max_score));
  }
  for (const Adjustment& adjustment : result.adjustments) text += text_of(adjustment) + "\n";
  return text + "Score: " + score_of(result.score, result.max_score) + "\n";
}

double after_adjustments(const Result& result, double points, double max_points) {
  double earned = 0;
  for (const ProblemResult& problem : result.problems) earned += problem.score;
  const double change = result.score - rounded_score(earned);
  // A penalty comes off what was earned, and a bonus makes up what was lost.
  const double whole = change < 0 ? earned : result.max_score - earned;
  const double part = change < 0 ? points : max_points - points;
  if (whole > 1e-9) return points + change * part / whole;
  return result.max_score > 0 ? points + change * max_points / result.max_score : points;
}

}  // namespace algograde
