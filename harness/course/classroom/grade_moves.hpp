#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"
#include "harness/base/support/json.hpp"

namespace algograde {

/// Each student's score as grades.csv has it: empty for the ungraded.
using Scores = std::map<std::string, std::string>;

/// The scores of one run, and how they differ from those of the run before.
struct GradeMoves {
  Scores scores;
  std::vector<std::string> moved;         ///< "s001: 40 -> 100"
  std::vector<std::string> gone;          ///< keys that the run before had, and this one has not
  std::vector<std::string> latest_moved;  ///< `moved` of the last run that moved any
};

/// Compares with `earlier_file`, which holds an earlier `moves_to_json` or does not exist.
GradeMoves compare_scores(Scores scores, const fs::path& earlier_file);

Json moves_to_json(const GradeMoves& moves);

}  // namespace algograde
