#pragma once

#include <CLI/CLI.hpp>

#include "harness/problem/spec/assignment.hpp"

namespace algograde {

/// The flags that say which problems are meant.
struct ProblemFlags {
  std::vector<std::string> problems;
  std::string assignment;

  void add_to(CLI::App& command);
  bool is_given() const { return !problems.empty() || !assignment.empty(); }

  /// What `--problem` names, or else the default problems.
  std::vector<std::string> named() const;

  /// With neither flag, the default problems.
  Assignment load() const;
  /// With neither flag, a file is the bundled problem that its name gives.
  Assignment load_for(const fs::path& submission) const;
};

/// The problem that a single file's name gives, or null.
const Spec* problem_named_by(const fs::path& file, const Assignment& assignment);

/// Prints what the reader of a spec found doubtful.
void warn_about(const Spec& spec);

}  // namespace algograde
