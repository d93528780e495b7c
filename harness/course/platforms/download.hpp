#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/course/platforms/litter.hpp"

namespace algograde {

/// A file, link or folder of a download or of a student's archive.
struct Entry {
  std::string path;
  EntryKind kind = EntryKind::file;
  /// Copies a file's content to `to`; false past `max_bytes`. Call it once at most. Throws
  /// InputError if the file cannot be read.
  std::function<bool(const fs::path& to, std::size_t max_bytes)> save;
  std::optional<std::string> litter;  ///< the start of its path, if that is never handed over
};

/// A private folder for what `Entry::save` writes, on the same disk as `work_folder`.
TemporaryFolder scratch_in(const fs::path& work_folder);

/// An item is a name at the top of a download: "a.cpp" for a file, "s001/" for a folder.
std::string item_of(const Entry& entry);
bool is_folder_item(std::string_view item);

/// Calls `visitor` for `place` and all below it, under the name `path`. Litter is not entered.
void visit_on_disk(const fs::path& place, const std::string& path,
                   const std::function<void(const Entry&)>& visitor);

/// A class as a folder or an archive, seen alike.
class Download {
 public:
  /// Throws InputError.
  explicit Download(const fs::path& source);

  bool is_archive() const { return is_archive_; }
  /// Where an item is, for a download that is a folder.
  fs::path path_of(const std::string& item) const;

  std::set<std::string> items() const;
  /// The same download with the folder `item` as its top.
  Download inside(const std::string& item) const;

  /// Calls `visitor` for all that is in the `wanted` items. Links are not followed, and folders on
  /// disk that are litter are not entered.
  void visit(const std::set<std::string>& wanted,
             const std::function<void(const Entry&)>& visitor) const;

 private:
  void visit_archive(const std::function<void(const Entry&)>& visitor) const;

  fs::path source_;
  bool is_archive_;
  std::optional<Environments> environments_;  ///< of an archive
  std::string top_;                           ///< the wrapping folders that were entered
};

}  // namespace algograde
