#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

struct GradebookScore {
  double score = 0;
  double max_score = 0;
};

struct FilledGradebook {
  std::string bytes;     ///< the export, of which only the filled cells differ
  std::string platform;  ///< empty for a sheet that is no platform's export
  std::string column;    ///< its whole title
  std::size_t filled = 0;
  std::vector<std::string> without_row;  ///< keys that have a score and no row: lost unless seen to
  std::vector<std::string> without_score;  ///< the students whose rows were left as they were
  std::vector<std::string> notes;          ///< scaling, unsure matches, grades replaced or kept
};

/// Writes `scores`, by hand-in key, into the instructor's export. Leave an ungraded student out of
/// `scores`, and that cell is not touched. `column_title` may be empty if only one column takes
/// grades. Throws InputError, whatever the scores: call it with none to check before a long run.
FilledGradebook fill_gradebook(const fs::path& path, const std::string& column_title,
                               const std::vector<HandIn>& hand_ins,
                               const std::map<std::string, GradebookScore>& scores);

}  // namespace algograde
