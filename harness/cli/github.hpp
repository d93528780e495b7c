#pragma once

#include "harness/execution/submission/submission.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// What leads from GitHub's workspace to the submission's files: "" or "src/". Nothing outside
/// GitHub Actions, or if they lie elsewhere.
std::optional<std::string> prefix_in_workspace(const Submission& submission);

/// In GitHub Actions, writes annotations and the job summary, with what a student may see.
void report_to_github(const Result& result, const Submission& submission);

}  // namespace algograde
