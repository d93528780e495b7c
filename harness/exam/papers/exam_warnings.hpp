#pragma once

#include "harness/exam/drawing/exam.hpp"

namespace algograde {

/// What the instructor should know before printing: answers that many papers share, wrong methods
/// that work, and what the banks leave out.
std::vector<std::string> warnings_about(const Exam& exam);

/// Names the students whose names have some of the characters that a PDF lacks.
std::string warning_of_lacking(const Exam& exam, const std::set<char32_t>& lacking);

}  // namespace algograde
