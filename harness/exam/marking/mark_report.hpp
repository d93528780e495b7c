#pragma once

#include "harness/course/platforms/gradebook.hpp"
#include "harness/exam/marking/marking.hpp"

namespace algograde {

/// A row for each paper: its total, then a column for each part. What is not marked stays empty.
std::string marks_as_csv(const Exam& exam, const Marks& marks);

/// A platform's export with the totals in `column`. Throws InputError.
FilledGradebook marks_in_gradebook(const Exam& exam, const Marks& marks, const fs::path& gradebook,
                                   const std::string& column);

/// A row for each answer, with the key and the wrong method behind it.
std::string mark_details_as_csv(const Exam& exam, const Marks& marks);

/// For a terminal: the scores, the class's wrong methods and the queries about `file`.
std::string marks_as_text(const Exam& exam, const Marks& marks, const std::string& file);

}  // namespace algograde
