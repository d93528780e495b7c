#pragma once

#include <functional>

#include "harness/base/support/spare_core.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

struct GradeOptions {
  /// For `check`: hidden groups are left out, points and all.
  bool leaves_out_hidden = false;
  /// If not empty, only these groups are run.
  std::vector<std::string> only_groups;
  /// Without it, counterexamples are neither shrunk nor described, and nothing is diagnosed.
  bool explains = true;
  /// Whether a crash of unclear cause is worth a second, slow build.
  bool rebuilds_to_explain = true;
  /// The groups after the first that fails are skipped.
  bool stops_at_failure = false;
  /// Told each problem and group as it starts.
  std::function<void(const std::string&)> progress;
  /// For filling the cache, where only one submission is graded at a time.
  SpareCore* spare_core = nullptr;

  bool wants(const GroupSpec& group) const {
    return !(leaves_out_hidden && group.visibility == Visibility::nothing) &&
           (only_groups.empty() || std::ranges::count(only_groups, group.name) > 0);
  }
};

}  // namespace algograde
