#include "harness/execution/running/scratch.hpp"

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
