#pragma once

#include <optional>
#include <string>

#include "harness/problem/spec/package/package.hpp"

namespace algograde {

/// What a testdata.yaml, a test_group.yaml or a test case's own YAML file says. Throws InputError.
struct GroupSettings {
  // A group inherits these.
  Words arguments;
  Words validator_arguments;
  std::string place;  ///< of those
  ArgumentsByName input_validator_arguments;
  bool stops_at_rejection = true;
  Words grader_flags;
  std::optional<double> accept_score;
  double reject_score = 0;
  std::optional<double> end_of_range;

  // These belong to one group of the current format.
  std::optional<double> max_score;  ///< infinite for `unbounded`
  std::optional<TestData::Aggregation> aggregation;
  Words needs;

  /// Those of a group or a case within this one.
  GroupSettings with(const Yaml& file) const;
  bool has_flag(const char* flag) const;
  /// Sets what the legacy format's default grader does for a group.
  void configure_grader(TestData& group) const;
};

/// Whether it has a key that only the legacy way of scoring knows.
bool scores_as_legacy(const Yaml& file);

}  // namespace algograde
