#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/exam/drawing/manifest.hpp"
#include "harness/exam/marking/mark_report.hpp"

namespace algograde {
namespace {

struct MarkFlags {
  std::string folder;
  std::string answers;
  std::string output;
  std::vector<std::string> points;
  std::string gradebook;
  std::string column;
};

void write_gradebook(const MarkFlags& flags, const Exam& exam, const Marks& marks) {
  const fs::path file =
      fs::path(flags.folder) / (kFilledGradebookStem + extension_for_upload(flags.gradebook));
  const FilledGradebook filled = marks_in_gradebook(exam, marks, flags.gradebook, flags.column);
  write_file_atomically(file, filled.bytes);
  for (const std::string& warning : filled.warnings()) warn(warning);
  print_error(printable(fmt::format("{} has {} in `{}`.\n", file.string(),
                                    counted(filled.filled, "grade"), filled.column)));
}

ExitStatus run_mark(const MarkFlags& flags) {
  Exam exam = load_manifest(flags.folder);
  const NewPoints new_points = read_new_points(exam, flags.points);
  const fs::path scores =
      flags.output.empty() ? fs::path(flags.folder) / "marks.csv" : fs::path(flags.output);
  const fs::path details = scores.parent_path() / (scores.stem().string() + "_details.csv");
  const bool prints_scores = flags.output == "-";
  for (const fs::path& path : {scores, details}) {
    if (prints_scores) break;
    for (const std::string& given : {flags.answers, flags.gradebook}) {
      std::error_code absent;
      if (fs::equivalent(path, given, absent))
        throw InputError(printable(given) + ": the marks would overwrite it; rename it or use -o");
    }
    require_writable(path.string());
  }
  const AnswerSheet sheet =
      parse_answer_sheet(read_file(flags.answers, kMaxSheetBytes), flags.answers, exam);
  const Marks marks = mark_answers(exam, sheet, new_points);
  for (const auto& [place, points] : new_points)
    exam.questions[place.question].parts[place.part].points = points;
  if (!flags.gradebook.empty()) write_gradebook(flags, exam, marks);
  const std::string summary = marks_as_text(exam, marks, sheet.file);
  print_output(marks_as_csv(exam, marks), scores.string());
  if (prints_scores) {
    print_error(summary);
    return ExitStatus::passed;
  }
  print_output(mark_details_as_csv(exam, marks), details.string());
  print_output(summary +
               printable("Wrote " + scores.string() + " and " + details.string() + ".\n"));
  if (!marks.queries.empty())
    warn(counted(marks.queries.size(), "entry needs", "entries need") + " your attention");
  return ExitStatus::passed;
}

}  // namespace

void add_mark(CommandLine& line) {
  auto [command, flags] = line.add("mark", "Mark the answers to an exam",
                                   R"(  algograde mark final answers.csv
  algograde mark final answers.csv --points q2=0 --gradebook export.csv --column Final
  algograde mark final final/key_answers.csv -o -

The answers have a column `code` or `student`, and one for each part, such as `q1_value` or `1c`.
The exam's folder has blank_answers.csv to fill in.)",
                                   run_mark);
  command.add_option("DIR", flags.folder, "The folder that `exam` wrote")->required();
  command.add_option("ANSWERS", flags.answers, "A CSV file")->required();
  command.add_option("-o,--output", flags.output, "DIR/marks.csv by default; - prints it")
      ->type_name("FILE");
  command.add_option("--points", flags.points, "New points for a question or part; 0 voids it")
      ->type_name("q2=N")
      ->allow_extra_args(false);
  auto* gradebook = command
                        .add_option("--gradebook", flags.gradebook,
                                    "A Canvas, Moodle or Blackboard export to fill")
                        ->type_name("CSV");
  command.add_option("--column", flags.column, "The gradebook's column, if several take grades")
      ->type_name("TITLE")
      ->needs(gradebook);
}

}  // namespace algograde
