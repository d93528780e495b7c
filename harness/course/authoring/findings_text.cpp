#include "harness/course/authoring/findings_text.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"

namespace algograde {

std::string validation_as_text(const Validation& validation) {
  std::string text =
      fmt::format("{}: {}, {}, {}\n", validation.problem, counted(validation.cases, "case"),
                  counted(validation.rows.size(), "sample"), counted(validation.seeds, "seed"));
  std::size_t width = 6;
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
  if (!validation.rows.empty()) add_line("sample", validation.groups, "verdict");
  for (const Validation::Row& row : validation.rows) {
    std::vector<std::string> cells;
    for (const auto& [runs, catches] : row.groups) {
      cells.push_back(runs == 0 ? "" : catches == 0 ? "." : fmt::format("{}/{}", catches, runs));
    }
    add_line(row.sample, cells, row.outcome);
  }
  if (!validation.rows.empty())
    text += "  A cell counts the seeds under which the group caught the sample; a dot is a pass.\n";
  for (const std::string& warning : validation.warnings) text += "warning: " + warning + "\n";
  for (const std::string& error : validation.errors) text += "error: " + error + "\n";
  return text;
}

std::string mutation_as_text(const MutationReport& report) {
  std::string text = fmt::format(
      "{}: {} of {} caught; {} more did not compile\n", printable(report.file), report.caught,
      counted(report.caught + report.survivors.size(), "mutant"), report.not_compiling);
  for (const Mutant& mutant : report.survivors) {
    text += fmt::format("  survived: line {}, `{}` to `{}`: {}\n", mutant.line, mutant.from,
                        mutant.to, excerpt(trim(split_lines(mutant.source)[mutant.line - 1]), 120));
  }
  if (report.survivors.empty()) return text;
  return text + "  A survivor is either still right, or shows a case that the spec lacks.\n";
}

}  // namespace algograde
