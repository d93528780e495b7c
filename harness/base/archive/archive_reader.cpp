#include "harness/base/archive/archive_reader.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/archive/utf8_locale.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

EntryKind kind_of_entry(archive_entry* header) {
  const auto type = archive_entry_filetype(header);
  if (type == AE_IFLNK || archive_entry_hardlink(header) != nullptr) return EntryKind::link;
  if (type == AE_IFDIR) return EntryKind::folder;
  return type == AE_IFREG ? EntryKind::file : EntryKind::special;
}

}  // namespace

ArchiveReader::ArchiveReader(const fs::path& path, const std::string& shown_name,
                             ArchiveLimits limits)
    : archive_(archive_read_new(), archive_read_free),
      shown_name_(printable(shown_name)),
      limits_(limits) {
  const Utf8LocaleScope utf8;
  // By its central directory only: read as a stream, a zip that was cut short can look complete.
  archive_read_support_format_zip_seekable(archive_.get());
  archive_read_support_format_7zip(archive_.get());
  archive_read_support_format_tar(archive_.get());
  archive_read_support_filter_gzip(archive_.get());
  archive_read_support_filter_bzip2(archive_.get());
  archive_read_support_filter_xz(archive_.get());
  if (archive_read_open_filename(archive_.get(), path.c_str(), 65536) != ARCHIVE_OK) {
    fail("is not a complete zip, 7z or tar archive");
  }
}

void ArchiveReader::fail(const std::string& what) const {
  const char* cause = archive_error_string(archive_.get());
  throw InputError(shown_name_ + ": " + what +
                   (cause ? " (" + excerpt(trim(cause), 120) + ")" : ""));
}

void ArchiveReader::count_bytes(std::uint64_t bytes) {
  if (bytes > limits_.max_bytes - bytes_) {
    throw ArchiveTooLarge(fmt::format("{}: unpacks to more than the limit of {} bytes", shown_name_,
                                      with_commas(limits_.max_bytes)));
  }
  bytes_ += bytes;
}

std::optional<ArchiveEntry> ArchiveReader::next() {
  throw_if_interrupted();
  const Utf8LocaleScope utf8;
  archive_entry* header = nullptr;
  const int status = archive_read_next_header(archive_.get(), &header);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail("is damaged");
  if (++entries_ > limits_.max_entries) {
    throw ArchiveTooLarge(fmt::format("{}: has more than the limit of {} entries", shown_name_,
                                      with_commas(limits_.max_entries)));
  }
  const char* name = archive_entry_pathname(header);
  const char* target = archive_entry_symlink(header);
  const ArchiveEntry entry{
      name ? clean_entry_name(name) : fmt::format("entry {} (its name is unreadable)", entries_),
      kind_of_entry(header),
      static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(header), 0)),
      target ? target : ""};
  encrypted_ = archive_entry_is_data_encrypted(header) != 0;
  // Only a zip can pass over an entry without unpacking it.
  const bool is_zip =
      (archive_format(archive_.get()) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP;
  counted_ahead_ = is_zip ? 0 : entry.stated_size;
  count_bytes(counted_ahead_);
  return entry;
}

bool ArchiveReader::stream(std::size_t max_bytes,
                           const std::function<void(std::string_view)>& take) {
  if (encrypted_) throw InputError(shown_name_ + ": is protected by a password");
  std::array<char, 65536> buffer;
  while (const la_ssize_t size = archive_read_data(archive_.get(), buffer.data(), buffer.size())) {
    throw_if_interrupted();
    if (size < 0) fail("is damaged");
    const std::uint64_t counted = std::min<std::uint64_t>(counted_ahead_, size);
    counted_ahead_ -= counted;
    count_bytes(size - counted);
    const std::string_view block(buffer.data(), size);
    if (block.size() > max_bytes) return false;
    max_bytes -= block.size();
    take(block);
  }
  return true;
}

std::optional<std::string> ArchiveReader::read(std::size_t max_bytes) {
  std::string bytes;
  if (!stream(max_bytes, [&](std::string_view block) { bytes += block; })) return std::nullopt;
  return bytes;
}

bool ArchiveReader::save(const fs::path& to, std::size_t max_bytes) {
  const FileDescriptor file(open(to.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (!file.is_open()) throw_system_fault("write " + printable(to.string()));
  return stream(max_bytes, [&](std::string_view block) {
    if (!write_all(file.get(), block)) throw_system_fault("write " + printable(to.string()));
  });
}

}  // namespace algograde
