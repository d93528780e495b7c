#include "harness/cli/class_flags.hpp"

#include "harness/base/support/text.hpp"
#include "harness/cli/terminal.hpp"

namespace algograde {

void add_class_flags(CLI::App& command, std::string& out, ClassFiles& files) {
  command.add_option("--out", out, "The folder for grades, reports and what a rerun needs")
      ->type_name("DIR")
      ->required();
  command.add_option("--roster", files.roster, "The class list, to see who handed in nothing")
      ->type_name("CSV");
  command.add_option("--exceptions", files.exceptions, "Hand-in times, extensions and set scores")
      ->type_name("CSV");
  command
      .add_option("--gradebook", files.gradebook, "A Canvas, Moodle or Blackboard export to fill")
      ->type_name("CSV");
  command.add_option("--column", files.column, "The gradebook's column, if several take grades")
      ->type_name("TITLE");
  command
      .add_option("--time-zone,--utc-offset", files.utc_offset,
                  "The zone of times that name none, such as Europe/Berlin or +01:00")
      ->type_name("ZONE");
}

ExitStatus show_class_summary(const ClassSummary& summary) {
  for (const std::string& warning : summary.warnings) warn(excerpt(warning, 2000));
  for (const std::string& line : summary.lines) print_output(excerpt(line, 2000) + "\n");
  return summary.ungraded > 0 ? ExitStatus::grader_fault : ExitStatus::passed;
}

}  // namespace algograde
