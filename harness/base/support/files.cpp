#include "harness/base/support/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/interrupt.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/read_log.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

void FileDescriptor::close() {
  if (number_ >= 0) ::close(std::exchange(number_, -1));
}

std::string read_file(const fs::path& path, std::size_t max_bytes) {
  const auto failure = [&](const std::string& cause) {
    return InputError(printable(path == "-" ? "standard input" : path.string()) + ": " + cause);
  };
  const FileDescriptor file(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                        : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) throw failure(std::generic_category().message(errno));
  ReadLog::note(path);
  std::string bytes;
  std::array<char, 65536> buffer;
  while (const ssize_t size = read(file.get(), buffer.data(), buffer.size())) {
    throw_if_interrupted();
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) throw failure(std::generic_category().message(errno));
    bytes.append(buffer.data(), size);
    if (bytes.size() > max_bytes) {
      throw failure("is larger than the limit of " + with_commas(max_bytes) + " bytes");
    }
  }
  return bytes;
}

std::string read_text_file(const fs::path& path, std::size_t max_bytes) {
  return decode_text(read_file(path, max_bytes));
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t size = write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && errno != EINTR) return false;
    if (size > 0) bytes.remove_prefix(size);
  }
  return true;
}

void write_file(const fs::path& path, std::string_view bytes) {
  std::error_code reported_by_open;
  fs::create_directories(path.parent_path(), reported_by_open);
  const FileDescriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (!file.is_open() || !write_all(file.get(), bytes)) {
    throw_system_fault("write " + printable(path.string()));
  }
}

void write_file_atomically(const fs::path& path, std::string_view bytes) {
  std::error_code ignored;
  // Renaming over /dev/stdout, a pipe or a link would replace it instead of writing through it.
  const fs::file_status status = fs::symlink_status(path, ignored);
  if (fs::exists(status) && !fs::is_regular_file(status)) return write_file(path, bytes);

  static std::atomic<unsigned> serial;
  const fs::path draft = path.parent_path() / fmt::format(".draft-{}-{}", getpid(), serial++);
  fs::create_directories(path.parent_path(), ignored);
  const FileDescriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (file.is_open() && write_all(file.get(), bytes) && rename(draft.c_str(), path.c_str()) == 0) {
    return;
  }
  const int cause = errno;
  unlink(draft.c_str());
  errno = cause;
  throw_system_fault("write " + printable(path.string()));
}

bool lies_within(const fs::path& file, const fs::path& folder) {
  std::error_code unrelated;
  const fs::path way = fs::relative(fs::absolute(file), fs::absolute(folder), unrelated);
  return !way.empty() && *way.begin() != "..";
}

TemporaryFolder::TemporaryFolder(const fs::path& parent) {
  std::string name = (parent / "algograde-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) throw_system_fault("make a folder in " + parent.string());
  path_ = fs::canonical(name);
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace algograde
