#pragma once

#include <set>
#include <string_view>
#include <vector>

#include "harness/base/support/files.hpp"

namespace algograde {

/// Whether `file` exists with exactly this content.
bool has_content(const fs::path& file, std::string_view bytes);

/// Files that change together. None is put in place until all are on disk, so a full disk leaves
/// the earlier set whole. A file whose content is the same is not touched.
class StagedFiles {
 public:
  /// `staging` is a folder on the same disk as the files.
  explicit StagedFiles(fs::path staging) : staging_(std::move(staging)) {}

  /// Throws GraderFault.
  void add(const fs::path& file, std::string_view bytes);

  /// In the order of `add`.
  void put_in_place();

  /// Removes all below `folder` that was not added, and the folders which that leaves empty.
  void remove_others_in(const fs::path& folder) const;

  bool has(const fs::path& file) const { return added_.contains(file.string()); }

 private:
  fs::path staging_;
  std::set<std::string> added_;
  std::vector<std::string> changed_;
};

}  // namespace algograde
