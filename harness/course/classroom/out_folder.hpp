#pragma once

#include "harness/base/support/files.hpp"

namespace algograde {

constexpr const char* kFeedbackZip = "feedback.zip";

/// The folder of one `batch` or `merge`, locked for as long as this object lives.
class OutFolder {
 public:
  enum class Use { write, read };

  /// Throws InputError if another run has it, or if it holds other people's files under our names.
  OutFolder(fs::path path, Use use);
  OutFolder(const OutFolder&) = delete;
  OutFolder& operator=(const OutFolder&) = delete;
  ~OutFolder();

  const fs::path& path() const { return path_; }
  /// Copies of the instructor's roster, exceptions and gradebook export.
  fs::path kept() const { return path_ / "kept"; }
  /// The sheet in which the instructor gives marks by hand.
  fs::path marks_file() const { return path_ / "marks.csv"; }
  // state/ is not hidden, since CI systems leave hidden folders out of artifacts.
  fs::path record_file() const { return path_ / "state/class.json"; }
  fs::path scores_file() const { return path_ / "state/scores.json"; }
  fs::path results() const { return path_ / "state/results"; }
  /// For this run alone: unpacked hand-ins, and reports on their way.
  fs::path work() const { return path_ / "state/work"; }

  /// While a run is unfinished the record is an earlier run's, which `merge` must not take.
  void mark_unfinished() const;
  void mark_finished() const;
  bool is_finished() const;

 private:
  void refuse_foreign_files() const;
  void lock();

  fs::path path_;
  Use use_;
  FileDescriptor lock_;
};

}  // namespace algograde
