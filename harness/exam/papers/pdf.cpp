#include "harness/exam/papers/pdf.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {
namespace {

constexpr ToolLimits kLatexLimits = {.cpu_seconds = 3600, .memory_mb = 4096};
constexpr std::size_t kMostPdfBytes = 2048 * kMegabyte;

PdfResult compile_with(const fs::path& latex, const fs::path& source) {
  const TemporaryFolder work(source.parent_path());
  fs::copy_file(source, work.path() / "exam.tex");
  // It runs unconfined: it is the instructor's own tool, and all text in the source is escaped.
  const Launch launch = {.command = {latex.string(), "-no-shell-escape", "-interaction=nonstopmode",
                                     "-halt-on-error", "exam.tex"},
                         .environment = inherited_variables({"PATH", "HOME", "SOURCE_DATE_EPOCH"}),
                         .folder = work.path(),
                         .home = work.path(),
                         .file_bytes = kMostPdfBytes};
  const ToolRun run = run_tool(launch, kLatexLimits);
  if (!run.succeeded || !fs::exists(work.path() / "exam.pdf")) {
    const std::size_t error = run.output.find("\n!");
    if (error == std::string::npos) {
      return {fmt::format("{} stopped; run it on {} to see why", latex.filename().string(),
                          source.filename().string())};
    }
    return {excerpt(split_lines(std::string_view(run.output).substr(error + 1)).at(0), 200)};
  }
  fs::rename(work.path() / "exam.pdf", fs::path(source).replace_extension(".pdf"));
  // document.tex writes these lines.
  constexpr std::string_view kReport = "Lacking U+";
  PdfResult result;
  const std::string log = read_file(work.path() / "exam.log", kMostPdfBytes);
  for (const std::string_view line : split_lines(log)) {
    if (line.starts_with(kReport))
      result.lacking.insert(std::stoul(std::string(line.substr(kReport.size())), nullptr, 16));
  }
  return result;
}

}  // namespace

std::vector<fs::path> latex_engines(bool needs_unicode) {
  std::array names = {"pdflatex", "xelatex", "lualatex"};
  if (needs_unicode) std::rotate(names.begin(), names.begin() + 1, names.end());
  std::vector<fs::path> engines;
  for (const char* name : names) {
    if (const std::vector<fs::path> found = programs_named(name); !found.empty())
      engines.push_back(found[0]);
  }
  return engines;
}

PdfResult make_pdf(const fs::path& source) {
  PdfResult result = {"no LaTeX is installed"};
  for (const fs::path& engine :
       latex_engines(contains(read_file(source, kMostPdfBytes), "\\lacking{"))) {
    result = compile_with(engine, source);
    if (!result.complaint) break;
  }
  return result;
}

}  // namespace algograde
