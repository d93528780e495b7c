#pragma once

#include "harness/base/sheet/sheet.hpp"

namespace algograde {

/// The columns of Moodle's offline grading worksheet. Its titles follow the user's language, but
/// its order does not: identifier, name and ids, status, group, marker, grade, maximum, workflow,
/// "can be changed", time handed in, typed text, time graded, comments.
struct MoodleWorksheet {
  using Column = std::optional<std::size_t>;

  std::size_t identifier = 0;
  Column name;
  Column status;
  Column group;
  Column grade;
  Column maximum;  ///< none for a scale
  Column handed_in;
  Column comments;

  /// Nothing for any other sheet.
  static std::optional<MoodleWorksheet> of(const Sheet& sheet);

  bool is_draft(const Row& row) const;
  bool has_extension(const Row& row) const;
  bool is_locked(const Row& row) const;
};

/// The 77 of "Participant 77" in any language; empty for other text.
std::string participant_number(std::string_view text);

}  // namespace algograde
