#pragma once

#include "harness/exam/drawing/subject.hpp"
#include "harness/exam/papers/output_file.hpp"

// Question banks for learning platforms. Each paper's instance is one variant; no student is named.

namespace algograde {

/// A category for each question, with a cloze question for each variant, and one for each part that
/// is marked by hand, with essay questions.
void write_moodle_bank(const Exam& exam, const std::vector<Subject>& subjects, const Sink& sink);

/// The points that one of Moodle's marks stands for. Those of a gap are whole.
Points moodle_unit(const Exam& exam);

/// The bytes of a Canvas QTI 1.2 zip. An item has one answer, so the quiz has a group for each
/// part.
std::string qti_bank(const Exam& exam, const std::vector<Subject>& subjects);

struct BankVariant {
  std::string name;
  Variant variant;
};

/// Those of the first `most` papers, or a fixed question's whole pool.
std::vector<BankVariant> bank_variants(const Exam& exam, std::size_t question, std::size_t most);

/// The exam's instructions, unless they are the usual ones, which speak of paper.
std::string bank_instructions(const Exam& exam);

/// A platform compares text, or shows an essay to a marker. That leaves out solutions that need a
/// checker, answers with signs that mean something to the platform, and parts without points.
bool fits_a_bank(const Question& question, std::size_t part, const Variant& variant);

/// Whether no sign in it means something to a platform.
bool is_plain_for_platforms(const std::string& answer);

/// The ways of typing a free answer that a platform is told to accept.
std::vector<std::string> accepted_spellings(const Part& part, const PartKey& key);

}  // namespace algograde
