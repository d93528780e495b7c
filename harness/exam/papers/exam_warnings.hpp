#pragma once

#include "harness/exam/drawing/exam.hpp"

namespace algograde {

/// What the instructor should know before printing: letters that LaTeX lacks, parts that give their
/// answer away, and questions that the banks leave out.
std::vector<std::string> warnings_about(const Exam& exam);

}  // namespace algograde
