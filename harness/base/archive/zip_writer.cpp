#include "harness/base/archive/zip_writer.hpp"

#include <archive.h>
#include <archive_entry.h>

#include "harness/base/archive/utf8_locale.hpp"
#include "harness/base/support/error.hpp"

namespace algograde {
namespace {

la_ssize_t append_to_string(archive* /*zip*/, void* target, const void* data, std::size_t size) {
  static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
  return static_cast<la_ssize_t>(size);
}

}  // namespace

ArchiveWriter::ArchiveWriter(Format format) : archive_(archive_write_new(), archive_write_free) {
  const Utf8LocaleScope utf8;
  check(format == Format::zip ? archive_write_set_format_zip(archive_.get())
                              : archive_write_set_format_gnutar(archive_.get()));
  check(archive_write_set_bytes_in_last_block(archive_.get(), 1));
  check(archive_write_open(archive_.get(), &bytes_, nullptr, append_to_string, nullptr));
}

void ArchiveWriter::check(long status) const {
  if (status >= ARCHIVE_OK) return;
  const char* cause = archive_error_string(archive_.get());
  throw GraderFault(std::string("cannot write an archive: ") + (cause ? cause : "unknown cause"));
}

void ArchiveWriter::add(const ZipEntry& entry) {
  const Utf8LocaleScope utf8;
  // With no time set, every entry gets the format's first day in any zone.
  const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> header(archive_entry_new(),
                                                                             archive_entry_free);
  archive_entry_set_pathname(header.get(), entry.name.c_str());
  archive_entry_set_mode(header.get(), AE_IFREG | (entry.executable ? 0755 : 0644));
  archive_entry_set_size(header.get(), static_cast<la_int64_t>(entry.bytes.size()));
  check(archive_write_header(archive_.get(), header.get()));
  check(archive_write_data(archive_.get(), entry.bytes.data(), entry.bytes.size()));
}

std::string ArchiveWriter::finish() {
  const Utf8LocaleScope utf8;
  check(archive_write_close(archive_.get()));
  return std::move(bytes_);
}

std::string write_zip(const std::vector<ZipEntry>& entries) {
  ArchiveWriter zip;
  for (const ZipEntry& entry : entries) zip.add(entry);
  return zip.finish();
}

}  // namespace algograde
