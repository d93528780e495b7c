#pragma once

#include <string>

#include "harness/problem/spec/package/package.hpp"

// The steps of reading a package. All throw InputError.

namespace algograde {

/// A package that is being read.
struct PackageReading {
  const PackageFolder& folder;
  Package& package;
  Yaml settings;  ///< problem.yaml
  Constants constants;
  /// The included files that are not code, as in `TestCase::files`.
  std::map<std::string, std::string> included_data;
  bool has_scoring_validator = false;  ///< a legacy package must say so
};

Package read_package(const fs::path& path);

/// The validators, the included files and the example submissions.
void read_programs(PackageReading& reading);
/// What `submissions.yaml` and its folder ask of a submission.
ExampleSubmission with_expectations(PackageProgram program, const Yaml& rules, bool is_legacy);
/// After the programs.
void read_test_data(PackageReading& reading);
/// Decides which groups get a line of their own in a report.
void divide_into_parts(Package& package, bool ignores_sample);
void read_statement(PackageReading& reading);

/// As `submissions.yaml` matches: `*` within a name, `{a,b}`, and all below a folder that matches.
bool matches_pattern(const std::string& pattern, const std::string& path);

/// Where a derived time limit is kept: beside the package, which stays as it is.
fs::path kept_limit_file(const Package& package);
/// Nothing if there is none, or if it was derived from other data.
std::optional<double> read_kept_limit(const Package& package);
std::string kept_limit_text(const Package& package, double seconds);

}  // namespace algograde
