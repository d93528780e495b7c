#pragma once

#include <functional>

#include "harness/course/authoring/hole_search.hpp"
#include "harness/course/authoring/samples.hpp"

namespace algograde {

struct ValidationOptions {
  std::size_t seeds = 3;
  std::size_t jobs = 1;
  /// A wrong sample runs only as far as its expectations need, so the table has gaps.
  bool is_quick = false;
  /// If not empty, only the samples whose names hold one of these.
  std::vector<std::string> only;
  std::function<void(const std::string&)> progress;

  bool selects(const std::string& sample) const;
};

/// A right solution that needs this share of a limit gets a warning.
constexpr double kNearLimit = 0.5;

/// Code that should lose marks, or may, and does not.
struct Survivor {
  std::string name;
  std::optional<Hole> hole;
};

/// How well a spec tells its right samples from its wrong ones.
struct Validation {
  struct Tally {
    std::size_t runs = 0;  ///< seeds under which the group ran
    std::size_t catches = 0;
  };
  struct Row {
    std::string sample;
    std::string outcome;
    std::vector<Tally> groups;
  };

  std::string problem;
  std::size_t seeds = 0;  ///< 0 for a package, which has no use for one
  std::size_t cases = 0;
  std::vector<std::string> groups;
  std::vector<Row> rows;
  std::vector<std::string> errors;
  std::vector<std::string> warnings;
  std::vector<std::string> notes;
  std::vector<Survivor> survivors;
};

Validation validate(const Spec& spec, const ValidationOptions& options);

}  // namespace algograde
