#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "harness/base/sheet/person.hpp"
#include "harness/base/sheet/sheet.hpp"

namespace algograde {

/// Where a list of students keeps names and ids.
class RosterColumns {
 public:
  static Titles known_titles();

  explicit RosterColumns(const Sheet& sheet);

  bool names_anyone() const { return !ids_.empty() || full_name_ || last_name_; }
  bool is_canvas() const { return is_canvas_; }
  bool is_moodle_worksheet() const { return is_moodle_worksheet_; }

  /// False for staff, test students, a row of totals and the rows that Canvas puts below its
  /// header.
  bool is_student(const Row& row) const;
  Person person(const Row& row) const;
  /// Empty if the row has no id.
  std::string best_id(const Row& row) const;

 private:
  using Column = std::optional<std::size_t>;

  bool is_canvas_ = false;
  bool is_moodle_worksheet_ = false;
  std::vector<std::pair<IdKind, std::size_t>> ids_;  ///< the best first
  Column full_name_;
  Column first_name_;
  Column last_name_;
  Column role_;
  Column group_;
};

}  // namespace algograde
