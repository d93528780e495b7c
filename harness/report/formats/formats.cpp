#include "harness/report/formats/formats.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/grading/result/result_json.hpp"
#include "harness/grading/result/student_view.hpp"

namespace algograde {

const std::vector<ReportFormat>& report_formats() {
  static const std::vector<ReportFormat> formats = {
      {"text", ".txt", write_text},
      {"json", ".json",
       [](const Result& result, const ReportStyle&) { return dump_json(to_json(result)); },
       Syntax::json, true},
      {"html", ".html", write_html, Syntax::markup},
      {"markdown", ".md", write_markdown},
      {"junit", ".xml", write_junit, Syntax::markup},
      {"gradescope", "", write_gradescope, Syntax::json},
      {"autolab", "", write_autolab},
      {"prairielearn", "", write_prairielearn, Syntax::json},
      {"classroom50", "", write_classroom50, Syntax::json},
  };
  return formats;
}

const ReportFormat& report_format(const std::string& name) {
  std::vector<std::string> names;
  for (const ReportFormat& format : report_formats()) {
    if (format.name == lower_case(name)) return format;
    names.push_back(format.name);
  }
  throw InputError(
      fmt::format("unknown format `{}`; the formats are {}", excerpt(name), join(names, ", ")));
}

std::string write_report(const std::string& format, const Result& result,
                         const ReportStyle& style) {
  const ReportFormat& writer = report_format(format);
  const std::string report =
      writer.write(writer.is_for_instructor ? result : student_view(result), style);
  return is_on_github() ? without_workflow_commands(report, writer.syntax) : report;
}

}  // namespace algograde
