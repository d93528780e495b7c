#include <span>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/github.hpp"
#include "harness/cli/grading_flags.hpp"
#include "harness/cli/problem_flags.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/course/autograder/gradescope_metadata.hpp"
#include "harness/course/platforms/unpacker.hpp"
#include "harness/grading/engine/grader.hpp"
#include "harness/grading/result/lateness.hpp"
#include "harness/report/formats/formats.hpp"

namespace algograde {
namespace {

struct GradeFlags {
  std::string path;
  ProblemFlags problems;
  GradingFlags grading;
  std::vector<std::string> formats;
  std::vector<std::string> outputs;
  std::string submitted_at;
  std::string gradescope_metadata;
};

struct Destination {
  std::string format;
  std::string path;  ///< empty for standard output
};

/// Empty if the file's extension names none.
std::string format_named_by(const std::string& path) {
  for (const ReportFormat& format : report_formats()) {
    if (!format.extension.empty() && path.ends_with(format.extension)) return format.name;
  }
  return "";
}

/// The first format goes to the first file, and so on. But a file whose extension names one of the
/// formats gets that one, so that a slip in the order cannot put the JSON and its seed in a log.
std::vector<Destination> destinations_of(const GradeFlags& flags) {
  if (flags.formats.size() > flags.outputs.size() + 1) {
    throw InputError(
        "only one format can go to standard output; give each of the others an -o FILE");
  }
  std::vector<Destination> all(
      std::max({flags.formats.size(), flags.outputs.size(), std::size_t{1}}), {"text"});
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i < flags.outputs.size()) all[i].path = flags.outputs[i];
    if (const std::string named = format_named_by(all[i].path); !named.empty())
      all[i].format = named;
    if (i < flags.formats.size()) all[i].format = report_format(flags.formats[i]).name;
    if (std::ranges::count(flags.outputs, all[i].path) > 1)
      throw InputError(all[i].path + ": is named twice");
    require_writable(all[i].path);
  }
  const auto is_astray = [](const Destination& one) {
    return one.format != format_named_by(one.path);
  };
  const std::span asked = std::span(all).first(flags.formats.size());
  for (Destination& one : asked) {
    for (Destination& other : asked) {
      if (is_astray(one) && is_astray(other) && other.format == format_named_by(one.path))
        std::swap(one.format, other.format);
    }
  }
  for (const Destination& one : asked) {
    if (one.format == "json" && is_astray(one) && !format_named_by(one.path).empty())
      warn(one.path + " gets the JSON report, with the seed and the hidden groups");
  }
  return all;
}

std::optional<HandInRecord> hand_in_time(const GradeFlags& flags, const Assignment& assignment) {
  if (!flags.gradescope_metadata.empty())
    return read_gradescope_metadata(flags.gradescope_metadata);
  if (flags.submitted_at.empty()) {
    if (assignment.due) warn("no --submitted-at was given, so the due date is not applied");
    return std::nullopt;
  }
  const auto moment = parse_moment(flags.submitted_at);
  if (!moment || !moment->had_zone) {
    throw InputError("--submitted-at needs a date, a time and a zone, as in 2030-01-31T23:59:00Z");
  }
  return HandInRecord{*moment};
}

ExitStatus run_grade(const GradeFlags& flags) {
  const std::vector<Destination> destinations = destinations_of(flags);
  std::optional<TemporaryFolder> unpacked;
  HandIn files = has_archive_extension(flags.path) && fs::is_regular_file(flags.path)
                     ? unpack_hand_in(flags.path, unpacked.emplace().path())
                     : HandIn{.folder = flags.path};
  const fs::path work = files.folder;
  const Submission submission(work);
  const Assignment assignment = flags.problems.load_for(work);
  const std::optional<HandInRecord> hand_in = hand_in_time(flags, assignment);
  const Grader grader(assignment, flags.grading.approve());
  SpareCore spare_core;
  Result result =
      grader.grade(submission, {.progress = show_progress, .spare_core = spare_core.if_any()});
  const bool has_no_solution = std::ranges::all_of(
      result.problems, [](const ProblemResult& problem) { return problem.file.empty(); });
  if (has_no_solution && refuse_if_work_is_unread(files))
    throw InputError(printable(files.refusal));
  if (hand_in) {
    const auto due = assignment.due ? std::max(assignment.due, hand_in->extended_to) : std::nullopt;
    apply_late_rule(result, hand_in->submitted, due, assignment.late);
  }

  // Every report is made before any is written, so that a failure leaves no score behind.
  std::vector<std::string> reports;
  reports.reserve(destinations.size());
  for (const auto& [format, path] : destinations) {
    reports.push_back(
        write_report(format, result,
                     {.has_colour = path.empty() && output_has_colour(),
                      .source_prefix = prefix_in_workspace(submission).value_or("")}));
  }
  for (std::size_t i = 0; i < reports.size(); ++i) print_output(reports[i], destinations[i].path);
  report_to_github(result, submission);
  return result.lost_marks() ? ExitStatus::lost_marks : ExitStatus::passed;
}

}  // namespace

void add_grade(CommandLine& line) {
  auto [command, flags] = line.add("grade", "Run every group on a submission and write reports",
                                   R"(  algograde grade wis.cpp --seed "$SECRET"
  algograde grade submission/ --assignment hw3.yaml --format json -o result.json
  algograde grade main.py --problem huffman --format html -o feedback.html --format text)",
                                   run_grade);
  std::vector<std::string> names;
  for (const ReportFormat& format : report_formats()) names.push_back(format.name);
  command.add_option("PATH", flags.path, "A source file, or a folder or archive of them")
      ->required();
  flags.problems.add_to(command);
  flags.grading.add_to(command);
  command.add_option("--format", flags.formats, "The kind of report; may be repeated")
      ->type_name("FORMAT:{" + join(names, ",") + "}")
      ->allow_extra_args(false);
  command
      .add_option(
          "-o,--output", flags.outputs,
          "A file for the format that its extension names, or else the one in the same position")
      ->type_name("FILE")
      ->allow_extra_args(false);
  command
      .add_option("--submitted-at", flags.submitted_at,
                  "The hand-in time, for the assignment's late rule")
      ->type_name("TIME");
  command
      .add_option("--gradescope-metadata", flags.gradescope_metadata,
                  "Take the hand-in time and any extension from submission_metadata.json")
      ->type_name("FILE")
      ->excludes("--submitted-at");
}

}  // namespace algograde
