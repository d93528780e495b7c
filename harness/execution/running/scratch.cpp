#include "harness/execution/running/scratch.hpp"
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include "harness/base/support/error.hpp"

namespace algograde {

void Scratch::reset() const {
  bool has_input = input_name_.empty();
  for (const auto& entry : fs::directory_iterator(folder_)) {
    if (entry.is_symlink() && entry.path().filename() == input_name_) {
      has_input = true;
    } else {
      fs::remove_all(entry);
    }
  }
  if (!has_input) fs::create_symlink(input_, folder_ / input_name_);
}

void Scratch::write(const std::string& name, std::string_view bytes) const {
  write_file(folder_ / name, bytes);
  // The submission may run as another user.
  fs::permissions(folder_ / name, static_cast<fs::perms>(0666));
}

std::optional<std::string> Scratch::read(const std::string& name) const {
  const FileDescriptor file(
      open((folder_ / name).c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
  struct stat status {};
  if (!file.is_open() || fstat(file.get(), &status) != 0 || !S_ISREG(status.st_mode))
    return std::nullopt;
  // The sandbox limits its size.
  std::string bytes(status.st_size, '\0');
  if (pread(file.get(), bytes.data(), bytes.size(), 0) != status.st_size)
    throw_system_fault("read " + name);
  return bytes;
}

bool Scratch::is_overfull() const {
  constexpr std::size_t kMostFiles = 64;
  constexpr std::uintmax_t kMostBytes = 16 * kMegabyte;
  std::size_t files = 0;
  std::uintmax_t bytes = 0;
  for (const auto& entry : fs::directory_iterator(folder_)) {
    std::error_code gone;
    const std::uintmax_t size = entry.is_symlink(gone) ? 0 : entry.file_size(gone);
    if (++files > kMostFiles || (bytes += gone ? 0 : size) > kMostBytes) return true;
  }
  return false;
}

}  // namespace algograde
