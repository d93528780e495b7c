#include <fmt/core.h>

#include "harness/base/support/text.hpp"
#include "harness/report/formats/feedback.hpp"
#include "harness/report/formats/formats.hpp"

namespace algograde {
namespace {

class TextReport {
 public:
  TextReport(const Result& result, const ReportStyle& style) : result_(result), style_(style) {}

  std::string write() {
    if (!result_.title.empty()) text_ += bold(result_.title) + "\n";
    const ProblemResult* focus = problem_to_fix();
    for (const ProblemResult& problem : result_.problems) {
      if (!style_.is_brief && !text_.empty()) text_ += "\n";
      add_heading(problem);
      if (!style_.is_brief || &problem == focus) add_groups(problem);
      if (!style_.is_brief) add_details(problem);
    }
    if (style_.is_brief && focus != nullptr) add_details(*focus);
    for (const ProblemResult& problem : result_.problems) {
      if (style_.is_brief && &problem != focus && problem.verdict == Verdict::pass)
        add_notes(problem);
    }
    if (style_.has_total && (!style_.is_brief || result_.problems.size() > 1)) add_total();
    return text_;
  }

 private:
  std::string coloured(const std::string& text, const char* code) const {
    return style_.has_colour ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : text;
  }
  std::string bold(const std::string& text) const { return coloured(text, "1"); }
  std::string in_colour_of(Verdict verdict, const std::string& text) const {
    return coloured(text, verdict == Verdict::pass      ? "32"
                          : verdict == Verdict::skipped ? "2"
                                                        : "31");
  }

  /// Work in progress comes before a problem that has not been started.
  const ProblemResult* problem_to_fix() const {
    if (result_.problems.size() == 1) return result_.problems.data();
    const auto urgency = [](const ProblemResult& problem) {
      if (problem.verdict == Verdict::pass) return 3;
      return problem.verdict == Verdict::missing ? 2 : problem.is_untouched ? 1 : 0;
    };
    const auto first = std::ranges::min_element(result_.problems, {}, urgency);
    return first == result_.problems.end() || first->verdict == Verdict::pass ? nullptr : &*first;
  }

  void add_heading(const ProblemResult& problem) {
    const std::string name =
        problem.file.empty() ? problem.id : fmt::format("{} ({})", problem.id, problem.file);
    text_ +=
        fmt::format("{}: {}{}\n", bold(name), in_colour_of(problem.verdict, verdict_of(problem)),
                    problem.max_score > 0 ? ", " + score_of(problem.score, problem.max_score) : "");
  }

  void add_groups(const ProblemResult& problem) {
    if (!problem.message.empty() || problem.max_score == 0) return;
    std::size_t width = 0;
    std::size_t score_width = 7;
    for (const GroupResult& group : problem.groups) {
      width = std::max(width, group.name.size());
      score_width = std::max(score_width, score_of(group.score, group.max_score).size());
    }
    for (const GroupResult& group : problem.groups) {
      text_ += fmt::format("  {:<{}}  {} {:>{}}{}\n", group.name, width,
                           in_colour_of(group.verdict, fmt::format("{:<12}", verdict_of(group))),
                           score_of(group.score, group.max_score), score_width,
                           group.cases > 0
                               ? "  " + counted(group.cases, group.tests.empty() ? "case" : "test")
                               : "");
    }
  }

  void add_indented(const std::string& text) {
    for (const std::string_view line : split_lines(text))
      text_.append("  ").append(line).append("\n");
  }

  void add_notes(const ProblemResult& problem) {
    if (problem.diagnosis && first_thing_to_fix(problem) == nullptr)
      add_indented(wrap(problem.diagnosis->message, 78));
    for (const std::string& note : problem.notes) add_indented(wrap("Note: " + note, 78));
  }

  /// The groups of one function mostly fail for one cause, but tests and functions each for their
  /// own.
  static bool has_own_story(const GroupResult& group, const GroupResult& first) {
    if (group.verdict == Verdict::too_slow) return first.verdict != Verdict::too_slow;
    return group.counterexample ? group.counterexample->needs_its_group : !group.reason.empty();
  }

  void add_details(const ProblemResult& problem) {
    const GroupResult* first = first_thing_to_fix(problem);
    if (!problem.message.empty()) add_indented(problem.message);
    if (first != nullptr) {
      if (problem.max_score > 0) {
        text_ +=
            "\n" +
            bold(fmt::format("Fix this first: {} in {}", in_words(first->verdict), first->name)) +
            "\n";
      }
      add_indented(explain_group(problem, *first, style_.is_brief ? 6 : 12));
      if (problem.diagnosis && problem.diagnosis->group != first->name)
        add_indented(wrap(problem.diagnosis->message, 78));
    }
    for (const GroupResult& group : problem.groups) {
      if (style_.is_brief || first == nullptr || &group == first || !has_own_story(group, *first))
        continue;
      text_ +=
          "\n" + bold(fmt::format("Also: {} in {}", in_words(group.verdict), group.name)) + "\n";
      add_indented(explain_group(problem, group));
    }
    add_notes(problem);
    if (first != nullptr && !style_.replay_command.empty()) add_replay(problem, *first);
  }

  void add_replay(const ProblemResult& problem, const GroupResult& group) {
    const std::string command =
        style_.replay_command + (style_.replay_names_problem ? " --only " + problem.id : "");
    const auto& example = group.counterexample;
    if (!example || example->truncated || example->input.size() > 240 ||
        !problem.can_replay_input) {
      text_ += fmt::format("Replay: {} --group {}\n", command, group.name);
      return;
    }
    std::vector<std::string> words;
    for (const std::string_view part :
         example->needs_its_lines ? split_lines(example->input) : split_words(example->input))
      words.push_back(shell_quote(part));
    text_ += fmt::format("Replay: {} {} | {} --input -\n",
                         example->needs_its_lines ? "printf '%s\\n'" : "echo", join(words, " "),
                         command + (example->needs_its_group ? " --group " + group.name : ""));
  }

  void add_total() {
    if (!style_.is_brief) text_ += "\n";
    for (const Adjustment& adjustment : result_.adjustments) {
      text_ += fmt::format("{} ({} points)\n", adjustment.reason, signed_score(adjustment.points));
    }
    text_ += bold("Score: " + score_of(result_.score, result_.max_score)) + "\n";
  }

  const Result& result_;
  const ReportStyle& style_;
  std::string text_;
};

}  // namespace

std::string write_text(const Result& result, const ReportStyle& style) {
  return TextReport(result, style).write();
}

}  // namespace algograde
