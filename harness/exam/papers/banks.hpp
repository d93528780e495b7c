#pragma once

#include "harness/exam/drawing/subject.hpp"
#include "harness/exam/papers/output_file.hpp"

// Question banks for learning platforms. Each paper's instance is one variant; no student is named.

namespace algograde {

/// A category for each question, and in it a cloze question for each variant.
void write_moodle_bank(const Exam& exam, const std::vector<Subject>& subjects, const Sink& sink);

/// The bytes of a Canvas QTI 1.2 zip: a quiz that draws one variant of each question. An item has
/// one answer, so it asks for the value, or else for the first part that `bank_parts` gives.
std::string qti_bank(const Exam& exam, const std::vector<Subject>& subjects);

/// The parts that a platform can mark by comparing text. That leaves out prose, solutions that need
/// a checker, and answers with signs that mean something to the platform.
std::vector<std::size_t> bank_parts(const Question& question, const Variant& variant);

/// The ways of typing a free answer that a platform is told to accept.
std::vector<std::string> accepted_spellings(const Part& part, const PartKey& key);

}  // namespace algograde
