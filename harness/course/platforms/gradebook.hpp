#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

struct GradebookScore {
  double score = 0;
  double max_score = 0;
  std::string summary;  ///< for a cell of comments
};

struct FilledGradebook {
  std::string bytes;     ///< the export, less all that an upload could set back
  std::string platform;  ///< empty for a sheet that is no platform's export
  std::string column;    ///< its whole title
  std::size_t filled = 0;
  std::vector<std::string> without_row;  ///< keys that have a score and no row: lost unless seen to
  std::vector<std::string> without_score;  ///< the students whose rows were left as they were
  std::vector<std::string> notes;          ///< scaling, unsure matches, grades replaced or kept

  /// The three lists above, for the instructor.
  std::vector<std::string> warnings() const;
};

constexpr const char* kFilledGradebookStem = "gradebook-filled";
/// False for a copy that someone has saved as a workbook.
bool is_filled_gradebook(const fs::path& file);

/// Blackboard wants its tab-separated export back under the name .xls.
std::string extension_for_upload(const fs::path& file);

/// Writes `scores`, by hand-in key, into the instructor's export. Leave an ungraded student out of
/// `scores`, and that grade is not touched. `column_title` may be empty if only one column takes
/// grades. Throws InputError, whatever the scores: call it with none to check before a long run.
FilledGradebook fill_gradebook(const fs::path& path, const std::string& column_title,
                               const std::vector<HandIn>& hand_ins,
                               const std::map<std::string, GradebookScore>& scores);

}  // namespace algograde
