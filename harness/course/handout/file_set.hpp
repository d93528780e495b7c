#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"
#include "harness/base/support/json.hpp"

namespace algograde {

/// A folder that is made in memory first, so that a failure leaves nothing half written.
struct FileSet {
  std::map<std::string, std::string> files;  ///< by relative path
  std::vector<std::string> warnings;         ///< for the instructor

  /// Adds a folder of student_template/, by the rules in its README. The files of one problem see
  /// an item of `data["with_examples"]`.
  void add_templates(const std::string& folder, const Json& data);

  /// Throws InputError, with nothing written, if any of the files is there already.
  void write_into(const fs::path& folder, std::string_view command) const;
};

/// A section that a template skips leaves an empty line behind.
std::string without_gaps(std::string markdown);

}  // namespace algograde
