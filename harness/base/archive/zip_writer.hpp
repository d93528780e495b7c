#pragma once

#include <memory>
#include <string>
#include <vector>

struct archive;

namespace algograde {

struct ZipEntry {
  std::string name;  ///< UTF-8, with `/` between folders
  std::string bytes;
  bool executable = false;
};

/// Packs one entry at a time, in memory. The bytes depend on no clock, zone or user.
class ArchiveWriter {
 public:
  enum class Format { zip, tar };

  explicit ArchiveWriter(Format format = Format::zip);
  ArchiveWriter(const ArchiveWriter&) = delete;
  ArchiveWriter& operator=(const ArchiveWriter&) = delete;

  void add(const ZipEntry& entry);
  std::string finish();

 private:
  void check(long status) const;

  std::string bytes_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

std::string write_zip(const std::vector<ZipEntry>& entries);

}  // namespace algograde
