#pragma once

#include "harness/exam/drawing/subject.hpp"
#include "harness/exam/papers/output_file.hpp"

namespace algograde {

/// Some papers, with or without their answers, for printing.
struct Booklet {
  const Exam& exam;
  const std::vector<Subject>& subjects;
  const std::vector<Paper>& papers;
  bool has_answers = false;
  bool is_practice = false;  ///< without the fixed questions, which it would give away
};

/// Both at once, since they share most of the work.
void write_booklet(const Booklet& booklet, const Sink& html, const Sink& latex);

/// A few lines for each paper, for marking a stack by hand.
void write_short_key(const Exam& exam, const Sink& html, const Sink& latex);

}  // namespace algograde
