#pragma once

// What a learning platform must supply. To add one, write one file like canvas.cpp, and name its
// function here and in `all_platforms`.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/base/sheet/sheet.hpp"
#include "harness/course/platforms/download.hpp"
#include "harness/course/platforms/intake.hpp"

namespace algograde {

/// One submission, as a download shows it.
struct Attempt {
  std::string owner;  ///< equal in attempts of one student or group
  HandIn hand_in;     ///< its key need not be safe or unique yet
  /// From each item to its name in the student's folder; "" is that folder itself.
  std::map<std::string, std::string> items;
  /// From each item that holds no work to grade, to the reason.
  std::map<std::string, std::string> unused_items;
  /// From a file's name to the one that the student seems to have given it.
  std::map<std::string, std::string> former_names;
  bool is_latest = true;
};

struct GradeColumn {
  std::size_t index = 0;
  std::string name;     ///< its title without the id or points that the platform adds
  std::string maximum;  ///< as the export writes it; empty if it does not
  std::string unfit;    ///< why points cannot be written there, if so
};

struct Platform {
  std::string name;
  /// Whether an item's name is a sign of this platform.
  bool (*is_typical)(const std::string& item);
  /// Sorts the items into attempts. Those that it does not mention belong to nobody.
  std::vector<Attempt> (*attempts)(const Download& download, const std::set<std::string>& items,
                                   const IntakeOptions& options);
  /// The columns for grades; none if the sheet is not this platform's export. May be null.
  std::vector<GradeColumn> (*grade_columns)(const Sheet& sheet);
  /// Why the grade in this cell must stay as it is; empty if it may change. May be null.
  std::string (*protected_cell)(const std::string& cell);
  /// The item that describes the download, if it has one.
  std::string index_item;
  /// The columns that an upload may have beside the graded one. If null, all may stay.
  bool (*identifies_student)(const Sheet& sheet, std::size_t column);
};

Platform blackboard_platform();
Platform canvas_platform();
Platform gradescope_platform();
Platform moodle_platform();
/// One folder or archive a student: what a download is when it is no platform's.
Platform folders_platform();

/// Those with the more telling names first, since the first wins a tie.
inline std::vector<Platform> all_platforms() {
  return {blackboard_platform(), moodle_platform(), gradescope_platform(), canvas_platform()};
}

template <typename Key>
std::vector<Attempt> attempts_in(std::map<Key, Attempt>& by_key) {
  std::vector<Attempt> attempts;
  attempts.reserve(by_key.size());
  for (auto& [key, attempt] : by_key) attempts.push_back(std::move(attempt));
  return attempts;
}

}  // namespace algograde
