#include "harness/course/authoring/findings_text.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::string survivors_as_text(const std::vector<Survivor>& survivors) {
  std::string text;
  std::size_t remaining = 0;
  for (const auto& [name, hole] : survivors) {
    text += fmt::format("  survived: {}\n", name);
    remaining += hole ? 0 : 1;
    text += hole ? fmt::format("    It fails on: {}\n    {}\n",
                               excerpt(replace_all(trim(hole->input), "\n", " / "), 200),
                               excerpt(hole->reason, 200))
                 : "    No input was found on which it fails.\n";
  }
  if (remaining == 0) return text;
  return text + fmt::format(
                    "  {} without an input. Each is either right, or needs a case that only you "
                    "can write.\n",
                    counted(remaining, "survivor remains", "survivors remain"));
}

}  // namespace

std::string validation_as_text(const Validation& validation) {
  const bool is_package = validation.seeds == 0;
  std::string text = fmt::format(
      "{}: {}, {}\n", validation.problem, counted(validation.cases, "case"),
      is_package
          ? counted(validation.rows.size(), "submission")
          : counted(validation.rows.size(), "sample") + ", " + counted(validation.seeds, "seed"));
  std::size_t width = is_package ? 10 : 6;
  for (const Validation::Row& row : validation.rows)
    width = std::max(width, display_width(row.sample));
  const auto add_line = [&](const std::string& name, const std::vector<std::string>& cells,
                            const std::string& outcome) {
    text += fmt::format("  {:<{}}", name, width);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      text +=
          fmt::format("  {:>{}}", cells[i], std::max<std::size_t>(validation.groups[i].size(), 5));
    }
    text += "  " + outcome + "\n";
  };
  if (!validation.rows.empty())
    add_line(is_package ? "submission" : "sample", validation.groups, "verdict");
  for (const Validation::Row& row : validation.rows) {
    std::vector<std::string> cells;
    for (const auto& [runs, catches] : row.groups) {
      cells.push_back(runs == 0      ? ""
                      : catches == 0 ? "."
                      : is_package   ? "fails"
                                     : fmt::format("{}/{}", catches, runs));
    }
    add_line(row.sample, cells, row.outcome);
  }
  if (!validation.rows.empty() && !is_package)
    text += "  A cell counts the seeds under which the group caught the sample; a dot is a pass.\n";
  for (const std::string& note : validation.notes) text += "  " + note + "\n";
  text += survivors_as_text(validation.survivors);
  for (const std::string& warning : validation.warnings) text += "warning: " + warning + "\n";
  for (const std::string& error : validation.errors) text += "error: " + error + "\n";
  return text;
}

std::string mutation_as_text(const MutationReport& report) {
  std::string text = fmt::format(
      "{}: {} of {} caught; {} more did not compile\n", printable(report.file), report.caught,
      counted(report.caught + report.survivors.size(), "mutant"), report.not_compiling);
  return text + survivors_as_text(report.survivors);
}

}  // namespace algograde
