#pragma once

#include <set>

#include "harness/base/support/files.hpp"

namespace algograde {

/// While it lives, collects the paths that `read_file` opens on this thread. That is how a spec's
/// files are found for shipping, whichever keys name them.
class ReadLog {
 public:
  ReadLog() : outer_(std::exchange(current_, this)) {}
  ReadLog(const ReadLog&) = delete;
  ReadLog& operator=(const ReadLog&) = delete;
  ~ReadLog() { current_ = outer_; }

  /// Absolute, and without `.` or `..`.
  const std::set<fs::path>& paths() const { return paths_; }

  static void note(const fs::path& path) {
    if (current_ != nullptr) current_->paths_.insert(fs::absolute(path).lexically_normal());
  }

 private:
  static inline thread_local ReadLog* current_ = nullptr;
  ReadLog* outer_;
  std::set<fs::path> paths_;
};

}  // namespace algograde
