#pragma once

#include <map>

#include "harness/base/sheet/sheet.hpp"
#include "harness/course/platforms/hand_in.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// The sheet in which the instructor gives the assignment's marks by hand: a row for each hand-in,
/// and two columns for each item, its points and a comment.
class MarksSheet {
 public:
  MarksSheet() = default;
  /// The file need not exist. Throws InputError for a cell that is no mark.
  MarksSheet(const fs::path& file, std::vector<HandMark> items,
             const std::vector<HandIn>& hand_ins);

  /// One for each item. An empty cell gives no score.
  std::vector<HandMark> marks_of(const std::string& key) const;

  /// About rows that have no effect.
  const std::vector<std::string>& notes() const { return notes_; }

  /// The file with the rows and columns that it lacks, and all that it has. Nothing if it lacks
  /// none.
  const std::optional<std::string>& completed() const { return completed_; }

 private:
  void read_rows(const Sheet& sheet, const std::vector<HandIn>& hand_ins);
  void complete(const Sheet& sheet, const std::vector<HandIn>& hand_ins);

  std::vector<HandMark> items_;
  std::map<std::string, std::vector<HandMark>> marks_;
  std::vector<std::string> notes_;
  std::optional<std::string> completed_;
};

}  // namespace algograde
