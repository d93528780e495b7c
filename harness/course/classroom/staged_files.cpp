#include "harness/course/classroom/staged_files.hpp"

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {

bool has_content(const fs::path& file, std::string_view bytes) {
  std::error_code absent;
  try {
    return fs::file_size(file, absent) == bytes.size() && read_file(file, bytes.size()) == bytes;
  } catch (const InputError&) {
    return false;
  }
}

void StagedFiles::add(const fs::path& file, std::string_view bytes) {
  added_.insert(file.string());
  if (has_content(file, bytes)) return;
  try {
    fs::create_directories(file.parent_path());
    write_file(staging_ / std::to_string(changed_.size()), bytes);
  } catch (const std::exception& error) {
    throw GraderFault(printable(file.string()) +
                      " could not be made, so all earlier reports were " +
                      "left as they were: " + error.what());
  }
  changed_.push_back(file.string());
}

void StagedFiles::put_in_place() {
  for (std::size_t i = 0; i < changed_.size(); ++i) {
    fs::rename(staging_ / std::to_string(i), changed_[i]);
  }
  changed_.clear();
}

void StagedFiles::remove_others_in(const fs::path& folder) const {
  std::error_code absent;
  for (const auto& entry : fs::directory_iterator(folder, absent)) {
    if (entry.is_directory() && !entry.is_symlink()) {
      remove_others_in(entry);
      if (fs::is_empty(entry)) fs::remove(entry);
    } else if (!has(entry)) {
      fs::remove(entry);
    }
  }
}

}  // namespace algograde
