#pragma once

#include "harness/base/sheet/sheet.hpp"
#include "harness/exam/drawing/exam.hpp"

namespace algograde {

/// A part's place in an exam.
struct PartPlace {
  std::size_t question = 0;
  std::size_t part = 0;

  bool operator<(const PartPlace& other) const {
    return question != other.question ? question < other.question : part < other.part;
  }
};

/// In the order of the paper.
std::vector<PartPlace> part_places(const Exam& exam);

/// "q2_value"
std::string column_title(const Exam& exam, PartPlace place);

/// The parts that a title such as `2b` or `q2_table` names, or all of those of `q2`.
std::vector<PartPlace> parts_titled(const Exam& exam, const std::string& title);

/// A row for each paper and a column for each part, empty or with the key's answers.
std::string blank_answer_sheet(const Exam& exam);
std::string key_answer_sheet(const Exam& exam);

/// One row of an answers file.
struct AnswerRow {
  std::size_t line = 0;
  std::string code;  ///< this or `student` may be empty
  std::string student;
  std::string name;
  std::map<PartPlace, std::string> cells;
  std::map<PartPlace, std::string> points_by_hand;  ///< none is empty
  std::string fault;                                ///< why the row names no part, if it names none

  bool is_blank() const;
};

struct AnswerSheet {
  std::string file;
  bool has_row_for_each_answer = false;  ///< as opposed to a row for each paper
  std::vector<AnswerRow> rows;
  std::vector<std::string> unknown_columns;
};

/// Reads the layout of `blank_answer_sheet`, with columns titled in any of the ways that
/// docs/exams.md lists, or the columns `code`, `question`, `part` and `answer`. Throws InputError.
AnswerSheet parse_answer_sheet(std::string_view bytes, const std::string& file, const Exam& exam);

}  // namespace algograde
