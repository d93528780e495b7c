#include "harness/base/archive/zip_writer.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <memory>

#include "harness/base/archive/utf8_locale.hpp"
#include "harness/base/support/error.hpp"

namespace algograde {
namespace {

la_ssize_t append_to_string(archive* /*zip*/, void* target, const void* data, std::size_t size) {
  static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
  return static_cast<la_ssize_t>(size);
}

}  // namespace

std::string write_zip(const std::vector<ZipEntry>& entries) {
  const Utf8LocaleScope utf8;
  std::string bytes;
  const std::unique_ptr<archive, decltype(&archive_write_free)> zip(archive_write_new(),
                                                                    archive_write_free);
  const auto check = [&](la_ssize_t status) {
    if (status >= ARCHIVE_OK) return;
    const char* cause = archive_error_string(zip.get());
    throw GraderFault(std::string("cannot write a zip: ") + (cause ? cause : "unknown cause"));
  };
  check(archive_write_set_format_zip(zip.get()));
  check(archive_write_set_bytes_in_last_block(zip.get(), 1));
  check(archive_write_open(zip.get(), &bytes, nullptr, append_to_string, nullptr));
  for (const ZipEntry& entry : entries) {
    // With no time set, every entry gets the format's first day in any zone.
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> header(archive_entry_new(),
                                                                               archive_entry_free);
    archive_entry_set_pathname(header.get(), entry.name.c_str());
    archive_entry_set_mode(header.get(), AE_IFREG | (entry.executable ? 0755 : 0644));
    archive_entry_set_size(header.get(), static_cast<la_int64_t>(entry.bytes.size()));
    check(archive_write_header(zip.get(), header.get()));
    check(archive_write_data(zip.get(), entry.bytes.data(), entry.bytes.size()));
  }
  check(archive_write_close(zip.get()));
  return bytes;
}

}  // namespace algograde
