#pragma once

// What tools leave beside a student's work. It is passed over before any limit is counted.

#include <optional>
#include <set>
#include <string>

#include "harness/base/archive/archive_reader.hpp"

namespace algograde {

constexpr const char* kLitterReason = "made by git, an editor, a build or the desktop";

/// The path up to the part that its name shows to be litter, such as `.git` or `build/a.o`.
std::optional<std::string> litter_by_name(const std::string& path, EntryKind kind);

/// Python environments, which may have any name.
class Environments {
 public:
  /// Reads all of the archive's names.
  explicit Environments(ArchiveReader reader);

  /// As `litter_by_name`, and also for the folders of these environments.
  std::optional<std::string> litter_in(const ArchiveEntry& entry) const;

 private:
  std::set<std::string> roots_;  ///< each ends in `/`, or is empty
};

/// Whether this is one of the folders of an environment on disk.
bool is_environment_part(const fs::path& path);

}  // namespace algograde
