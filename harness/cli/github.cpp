#include "harness/cli/github.hpp"

#include <fcntl.h>
#include <unistd.h>

#include "harness/base/support/environment.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/grading/result/student_view.hpp"
#include "harness/report/formats/annotations.hpp"
#include "harness/report/formats/markdown.hpp"
#include "harness/report/formats/workflow_commands.hpp"

namespace algograde {
namespace {

/// The grade is out already, so a summary that cannot be written is only warned of.
void append_job_summary(const Result& shown, const char* path) {
  // Past a megabyte in one step GitHub drops all of it, with what earlier commands wrote.
  constexpr off_t kMostBytes = 1'000'000;
  const FileDescriptor file(open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666));
  const off_t used = std::clamp<off_t>(lseek(file.get(), 0, SEEK_END), 0, kMostBytes);
  const std::string summary = markdown_within(shown, kMostBytes - used);
  if (summary.empty()) {
    warn("the job summary is full");
  } else if (!write_all(file.get(), (used > 0 ? "\n" : "") + without_workflow_commands(summary))) {
    warn(std::string("cannot write the job summary to ") + path);
  }
}

}  // namespace

std::optional<std::string> prefix_in_workspace(const Submission& submission) {
  if (!is_on_github()) return std::nullopt;
  const fs::path workspace = environment_variable("GITHUB_WORKSPACE").value_or(".");
  std::error_code ignored;
  const fs::path inside =
      fs::relative(fs::absolute(submission.root() / ".", ignored), workspace, ignored);
  if (inside.empty() || *inside.begin() == "..") return std::nullopt;
  return inside == "." ? "" : (inside / "").string();
}

void report_to_github(const Result& result, const Submission& submission) {
  if (!is_on_github()) return;
  const Result shown = student_view(result);
  // The runner reads both streams, and standard output may hold JSON or XML.
  write_all(STDERR_FILENO, github_annotations(shown, prefix_in_workspace(submission)));
  if (const auto summary = environment_variable("GITHUB_STEP_SUMMARY"))
    append_job_summary(shown, summary->c_str());
}

}  // namespace algograde
