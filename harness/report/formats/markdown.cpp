#include "harness/report/formats/markdown.hpp"

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/report/formats/feedback.hpp"
#include "harness/report/formats/formats.hpp"
#include "harness/report/formats/score_lines.hpp"

// What a student wrote appears only as code, where no markup, link or @mention is recognised.

namespace algograde {
namespace {

std::string escape_markdown(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (contains("\\`*_[]<>&|~#$!", {&c, 1})) escaped += '\\';
    escaped += c == '\n' ? ' ' : c;
  }
  return escaped;
}

/// More backticks than the text has in a row, so that nothing in it can close the fence.
std::string fence_for(std::string_view text, std::size_t least) {
  std::size_t run = 0;
  for (const char c : text) {
    run = c == '`' ? run + 1 : 0;
    least = std::max(least, run + 1);
  }
  std::string fence(least, '`');
  return fence;
}

std::string code_span(std::string_view text) {
  if (text.empty()) return "";
  const std::string fence = fence_for(text, 1);
  const std::string pad = contains(text, "`") ? " " : "";
  return fence + pad + replace_all(printable(text), "\n", " ") + pad + fence;
}

std::string code_block(std::string_view text) {
  const std::string fence = fence_for(text, 3);
  return fence + "text\n" + printable(text) + (text.ends_with('\n') ? "" : "\n") + fence;
}

Json markdown_view(const ProblemResult& problem, bool explains) {
  Json view = {{"id", problem.id},
               {"file", code_span(problem.file)},
               {"verdict", verdict_of(problem)},
               {"score", score_of(problem.score, problem.max_score)},
               {"has_table", explains && problem.message.empty()}};
  for (const GroupResult& group : problem.groups) {
    view["groups"].push_back({{"name", group.name},
                              {"verdict", verdict_of(group)},
                              {"score", score_of(group.score, group.max_score)}});
  }
  // One counterexample serves every group with its verdict, and is shown once.
  std::vector<std::string> shown;
  for (const ScoreLine& line : explains ? score_lines(problem) : std::vector<ScoreLine>()) {
    const bool is_new = std::ranges::none_of(
        shown, [&](const std::string& earlier) { return earlier.starts_with(line.details); });
    if (!is_new || line.details.empty() || line.details == line.summary + "\n") continue;
    shown.push_back(line.details);
    const bool is_of_group = problem.message.empty() && line.state == LineState::failed;
    view["details"].push_back(
        {{"group", is_of_group ? line.name : ""}, {"block", code_block(line.details)}});
  }
  return view;
}

std::string markdown_report(const Result& result, bool explains) {
  Json view = {{"title", result.title.empty() ? "Score" : result.title},
               {"score", score_of(result.score, result.max_score)},
               {"is_cut", !explains}};
  for (const Adjustment& adjustment : result.adjustments)
    view["adjustments"].push_back({{"text", text_of(adjustment)}});
  for (const ProblemResult& problem : result.problems) {
    view["problems"].push_back(markdown_view(problem, explains));
  }
  return render_template("harness/report/formats/templates/report.md", view, escape_markdown);
}

}  // namespace

std::string write_markdown(const Result& result, const ReportStyle& /*style*/) {
  return markdown_report(result, true);
}

std::string markdown_within(const Result& result, std::size_t most_bytes) {
  for (const bool explains : {true, false}) {
    if (std::string text = markdown_report(result, explains); text.size() <= most_bytes)
      return text;
  }
  return "";
}

}  // namespace algograde
