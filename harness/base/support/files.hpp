#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

namespace algograde {

namespace fs = std::filesystem;

constexpr std::size_t kMegabyte = std::size_t{1} << 20;

/// Owns an open file descriptor.
class FileDescriptor {
 public:
  explicit FileDescriptor(int number = -1) : number_(number) {}
  FileDescriptor(FileDescriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  FileDescriptor& operator=(FileDescriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~FileDescriptor() { close(); }

  int get() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  void close();

 private:
  int number_;
};

/// A file that the user named; "-" is standard input. Throws InputError, also past `max_bytes`.
std::string read_file(const fs::path& path, std::size_t max_bytes);

/// `read_file`, then `decode_text`.
std::string read_text_file(const fs::path& path, std::size_t max_bytes);

/// False, with `errno` set, if not everything could be written.
bool write_all(int descriptor, std::string_view bytes);

/// Writes a file of the grader's own, making its folders. Throws GraderFault.
void write_file(const fs::path& path, std::string_view bytes);

/// As `write_file`, but a reader sees the old content or the new, even after a kill or a full disk.
void write_file_atomically(const fs::path& path, std::string_view bytes);

/// Whether `file` is `folder` or lies below it, once links are followed.
bool lies_within(const fs::path& file, const fs::path& folder);

/// A private folder that is removed, with all in it, on destruction.
class TemporaryFolder {
 public:
  explicit TemporaryFolder(const fs::path& parent = fs::temp_directory_path());
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const fs::path& path() const { return path_; }

 private:
  fs::path path_;
};

}  // namespace algograde
