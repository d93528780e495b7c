#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"
#include "harness/base/support/moment.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

constexpr std::int64_t kAssignmentFormat = 1;

/// Without a `late` map, a late hand-in is recorded and costs nothing.
struct LateRule {
  double percent_per_day = 0;  ///< of the score earned, for each day begun
  std::int64_t grace_minutes = 0;
  std::optional<std::int64_t> max_days;  ///< later than this, the score is 0
};

/// Which of a student's attempts counts, where a download has several.
enum class Attempts { last, best };

/// Points that a person gives, such as for style or a proof.
struct HandItem {
  std::string name;
  double points = 0;
};

/// What is graded together. Weights, languages, visibility and toolchains are already in the specs.
struct Assignment {
  std::string title;
  std::vector<Spec> specs;
  std::optional<Moment> due;
  LateRule late;
  Attempts attempts = Attempts::last;
  std::vector<HandItem> by_hand;
};

/// Throws InputError.
Assignment load_assignment(const fs::path& file);
Assignment read_assignment(const Yaml& document);

/// An assignment of these problems, each a bundled id or the path of a spec, with no rules.
Assignment assignment_of(const std::vector<std::string>& problems);

}  // namespace algograde
