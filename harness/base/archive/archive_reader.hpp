#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "harness/base/support/error.hpp"
#include "harness/base/support/files.hpp"

struct archive;

namespace algograde {

/// Past one of the ArchiveLimits, as opposed to damaged.
class ArchiveTooLarge : public InputError {
 public:
  using InputError::InputError;
};

struct ArchiveLimits {
  std::size_t max_entries = 10'000;
  std::uint64_t max_bytes = 256 * kMegabyte;  ///< of all that is unpacked
};

enum class EntryKind { file, folder, link, special };

struct ArchiveEntry {
  std::string name;  ///< from `clean_entry_name`; test it with `escapes_folder` before use
  EntryKind kind = EntryKind::file;
  std::uint64_t stated_size = 0;  ///< the archive's claim; `read` does not rely on it
  std::string target;             ///< of a symbolic link
};

/// Reads a zip, 7z or tar (plain, gzip, bzip2, xz) one entry at a time.
/// Throws InputError, starting with `shown_name`, for a damaged archive or one past the limits.
class ArchiveReader {
 public:
  ArchiveReader(const fs::path& path, const std::string& shown_name, ArchiveLimits limits = {});

  std::optional<ArchiveEntry> next();

  /// The content of the current entry, or nothing if it is longer than `max_bytes`. After an
  /// error here, the later entries of a zip can still be read.
  std::optional<std::string> read(std::size_t max_bytes);

  /// As `read`, but into a file, a block at a time. False if it is longer than `max_bytes`.
  bool save(const fs::path& to, std::size_t max_bytes);

 private:
  bool stream(std::size_t max_bytes, const std::function<void(std::string_view)>& take);
  [[noreturn]] void fail(const std::string& what) const;
  void count_bytes(std::uint64_t bytes);

  std::unique_ptr<archive, int (*)(archive*)> archive_;
  std::string shown_name_;
  ArchiveLimits limits_;
  std::size_t entries_ = 0;
  std::uint64_t bytes_ = 0;
  std::uint64_t counted_ahead_ = 0;  ///< of the current entry
  bool encrypted_ = false;
};

}  // namespace algograde
