#include "harness/report/formats/annotations.hpp"

#include <fmt/format.h>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/report/formats/score_lines.hpp"
#include "harness/report/formats/workflow_commands.hpp"

namespace algograde {
namespace {

// GitHub's limits for one step.
constexpr std::size_t kMostAnnotations = 10;
constexpr std::size_t kMostAnnotationBytes = 4000;

std::string command_message(std::string_view text) {
  const std::string safe = without_workflow_commands(printable(text));
  return replace_all(replace_all(safe, "%", "%25"), "\n", "%0A");
}

std::string command_property(std::string_view text) {
  return replace_all(replace_all(command_message(text), ":", "%3A"), ",", "%2C");
}

std::string annotation(const ProblemResult& problem, const ScoreLine& line,
                       const std::optional<std::string>& source_prefix) {
  // A wrong answer has no line of its own, and is shown at the top of its file.
  const Place place = line.place.value_or(Place{problem.file, 1});
  const std::string where =
      source_prefix && !place.file.empty()
          ? fmt::format("file={},line={},", command_property(*source_prefix + place.file),
                        place.line)
          : "";
  const std::string title =
      problem.message.empty() ? line.full_name() : problem.id + ": " + in_words(problem.verdict);
  return fmt::format("::error {}title={}::{}\n", where, command_property(title),
                     command_message(trim(cut_at_character(line.details, kMostAnnotationBytes))));
}

}  // namespace

std::string github_annotations(const Result& result,
                               const std::optional<std::string>& source_prefix) {
  // Each problem's first failure comes before any problem's second.
  std::vector<std::string> commands;
  std::vector<std::string> further;
  for (const ProblemResult& problem : result.problems) {
    std::vector<std::string> seen;
    for (const ScoreLine& line : score_lines(problem)) {
      if (line.state != LineState::failed || std::ranges::count(seen, line.summary) > 0) continue;
      if (!seen.empty() && !problem.message.empty()) break;
      (seen.empty() ? commands : further).push_back(annotation(problem, line, source_prefix));
      seen.push_back(line.summary);
    }
  }
  commands.insert(commands.end(), further.begin(), further.end());
  commands.resize(std::min(commands.size(), kMostAnnotations));
  return join(commands, "");
}

}  // namespace algograde
