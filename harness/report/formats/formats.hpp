#pragma once

#include <string>
#include <vector>

#include "harness/grading/result/result.hpp"
#include "harness/report/formats/workflow_commands.hpp"

namespace algograde {

struct ReportStyle {
  bool has_colour = false;
  /// For `check`: one screen, with only the first thing to fix.
  bool is_brief = false;
  bool has_total = true;
  /// The `check` command that a replay extends, such as "algograde check wis.cpp".
  std::string replay_command;
  /// Whether that command needs `--only` to say which problem is meant.
  bool replay_names_problem = false;
  /// Put before the submission's file names where a tool will look the files up.
  std::string source_prefix;
  std::string student_name;
};

/// A new format is one file with its `write` function, and a line in formats.cpp.
struct ReportFormat {
  std::string name;
  std::string extension;  ///< chooses this format for `-o FILE` without `--format`; may be empty
  std::string (*write)(const Result&, const ReportStyle&);
  Syntax syntax = Syntax::plain;
  /// All other formats are given `student_view` of the result, and so cannot leak anything.
  bool is_for_instructor = false;
};

const std::vector<ReportFormat>& report_formats();

/// Throws InputError for an unknown name.
const ReportFormat& report_format(const std::string& name);

/// In GitHub Actions, no report holds a workflow command.
std::string write_report(const std::string& format, const Result& result,
                         const ReportStyle& style = {});

std::string write_text(const Result& result, const ReportStyle& style);
std::string write_html(const Result& result, const ReportStyle& style);
std::string write_markdown(const Result& result, const ReportStyle& style);
std::string write_junit(const Result& result, const ReportStyle& style);
std::string write_gradescope(const Result& result, const ReportStyle& style);
std::string write_autolab(const Result& result, const ReportStyle& style);
std::string write_prairielearn(const Result& result, const ReportStyle& style);
std::string write_classroom50(const Result& result, const ReportStyle& style);

}  // namespace algograde
