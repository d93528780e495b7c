#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "harness/base/sheet/moodle_worksheet.hpp"
#include "harness/base/sheet/person.hpp"
#include "harness/base/sheet/sheet.hpp"

namespace algograde {

/// Canvas's "Test Student", which is an instructor trying the course.
bool is_test_student_name(std::string_view name);

/// Where a list of students keeps names and ids.
class RosterColumns {
 public:
  static Titles known_titles();

  explicit RosterColumns(const Sheet& sheet);

  bool names_anyone() const { return !ids_.empty() || full_name_ || last_name_; }
  bool is_canvas() const { return is_canvas_; }
  const std::optional<MoodleWorksheet>& worksheet() const { return worksheet_; }

  /// False for staff, test students, a row of totals and the rows that Canvas puts below its
  /// header.
  bool is_student(const Row& row) const;
  Person person(const Row& row) const;
  std::pair<std::vector<const Row*>, std::vector<Person>> students_of(const Sheet& sheet) const;
  /// Empty if the row has no id.
  std::string best_id(const Row& row) const;

 private:
  using Column = std::optional<std::size_t>;

  bool is_canvas_ = false;
  std::optional<MoodleWorksheet> worksheet_;
  std::vector<std::pair<IdKind, std::size_t>> ids_;  ///< the best first
  Column full_name_;
  Column first_name_;
  Column last_name_;
  Column role_;
  Column group_;
};

}  // namespace algograde
