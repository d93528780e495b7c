#include <fmt/format.h>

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
    if (!style_.student_name.empty()) text_ += "For " + printable(style_.student_name) + "\n";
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
        add_notes(problem, "Note on " + problem.id);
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

  void add_notes(const ProblemResult& problem, const std::string& lead = "Note") {
    for (const std::string& message : other_diagnoses(problem)) add_indented(wrap(message, 78));
    for (const std::string& note : problem.notes) add_indented(wrap(lead + ": " + note, 78));
  }

  static std::string title_of(const char* lead, const ThingToFix& thing) {
    return fmt::format("{}: {} in {}", lead, in_words(thing.verdict), thing.group->name);
  }

  /// One sentence, so that the first thing to fix stays on the screen.
  void add_briefly(const ThingToFix& thing) {
    std::string words = thing.diagnoses.empty() ? thing.reason() : thing.diagnoses[0];
    words.resize(std::min({words.size(), words.find('\n'), words.find(". ")}));
    if (!words.ends_with('.')) words += '.';
    text_ += wrap(title_of("Also", thing) + ". " + excerpt(words, 110), 80);
  }

  void add_details(const ProblemResult& problem) {
    constexpr std::size_t kMostBriefly = 3;
    const std::vector<ThingToFix> things = things_to_fix(problem);
    if (!problem.message.empty()) add_indented(problem.message);
    for (std::size_t at = 0; at < things.size(); ++at) {
      if (at > 0 && style_.is_brief) {
        if (at <= kMostBriefly) add_briefly(things[at]);
        continue;
      }
      if (at > 0 || problem.max_score > 0)
        text_ += "\n" + bold(title_of(at == 0 ? "Fix this first" : "Also", things[at])) + "\n";
      add_indented(explain(things[at], style_.is_brief ? 6 : 12));
    }
    add_notes(problem);
    if (!things.empty() && !style_.replay_command.empty()) add_replay(problem, things[0]);
  }

  void add_replay(const ProblemResult& problem, const ThingToFix& thing) {
    const std::string command =
        style_.replay_command + (style_.replay_names_problem ? " --only " + problem.id : "");
    const Counterexample* example = thing.example;
    const std::string& group = thing.group->name;
    if (example == nullptr || example->truncated || example->input.size() > 240 ||
        !problem.can_replay_input) {
      text_ += fmt::format("Replay: {} --group {}\n", command, group);
      return;
    }
    std::vector<std::string> words;
    for (const std::string_view part :
         example->needs_its_lines ? split_lines(example->input) : split_words(example->input))
      words.push_back(shell_quote(part));
    text_ += fmt::format("Replay: {} {} | {} --input -\n",
                         example->needs_its_lines ? "printf '%s\\n'" : "echo", join(words, " "),
                         command + (example->needs_its_group ? " --group " + group : ""));
  }

  void add_total() {
    if (!style_.is_brief) text_ += "\n";
    for (const HandMark& mark : result_.by_hand) {
      text_ += mark.name + ": " + score_of(mark) + "\n";
      if (!mark.comment.empty()) add_indented(wrap(mark.comment, 78));
    }
    for (const Adjustment& adjustment : result_.adjustments) text_ += text_of(adjustment) + "\n";
    text_ += bold("Score: " + score_of(result_)) + "\n";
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
