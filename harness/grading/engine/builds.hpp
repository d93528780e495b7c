#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>
#include "harness/execution/languages/build.hpp"
#include "harness/grading/engine/grade_options.hpp"

namespace algograde {

/// All that one submission to one problem is built into.
struct Builds {
  std::optional<BuildResult> whole;               ///< for a spec with an instance or a class
  std::optional<BuildResult> for_package;         ///< for the test data of a package
  std::map<std::string, BuildResult> functions;   ///< by name
  std::map<std::string, BuildResult> test_files;  ///< by name

  /// The error that leaves nothing to run, or null. A function that is missing, or a file of tests
  /// that does not fit, costs only its own groups.
  const CompileError* fatal_error() const;
};

/// For the groups that `options` wants.
Builds build_for(const Spec& spec, const Sources& sources, const GradeOptions& options = {});

/// For one of the spec's files of tests.
BuildRequest request_for_tests(const Spec& spec, const Sources& sources, const std::string& file);

}  // namespace algograde
