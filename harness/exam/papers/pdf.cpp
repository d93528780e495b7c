#include "harness/exam/papers/pdf.hpp"

#include "harness/base/support/environment.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {
namespace {

constexpr ToolLimits kLatexLimits = {.cpu_seconds = 3600, .memory_mb = 4096};
constexpr std::size_t kMostPdfBytes = 2048 * kMegabyte;

}  // namespace

std::optional<fs::path> find_latex() {
  const std::vector<fs::path> found = programs_named("pdflatex");
  return found.empty() ? std::nullopt : std::optional(found[0]);
}

std::optional<std::string> make_pdf(const fs::path& latex, const fs::path& source) {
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
    if (error == std::string::npos)
      return "pdflatex stopped; run it on " + source.filename().string() + " to see why";
    return excerpt(split_lines(std::string_view(run.output).substr(error + 1)).at(0), 200);
  }
  fs::rename(work.path() / "exam.pdf", fs::path(source).replace_extension(".pdf"));
  return std::nullopt;
}

}  // namespace algograde
