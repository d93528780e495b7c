#pragma once

#include "harness/course/classroom/grade_class.hpp"
#include "harness/course/classroom/publish.hpp"

namespace algograde {

struct BatchRequest {
  fs::path source;
  fs::path out;
  Assignment assignment;
  std::string seed;
  ClassFiles files;
  Shard shard;
};

/// One run over a class: read it, grade what changed, write the reports.
class Batch {
 public:
  /// Locks the out folder, reads the class and checks all of the instructor's files, so that a
  /// mistake in one shows before the long part. Throws InputError.
  explicit Batch(const BatchRequest& request);

  const ClassFiles& files() const { return files_; }
  std::size_t hand_ins() const { return record_.students.size(); }
  /// What the instructor should know before waiting for the run.
  const std::vector<std::string>& warnings() const { return warnings_; }

  ClassSummary run(std::size_t jobs, const ShowProgress& show_progress);

 private:
  void read_hand_ins(const BatchRequest& request);
  void compare_with_last_run();

  Grader grader_;
  OutFolder out_;
  ClassFiles files_;
  ClassRecord record_;
  std::vector<std::string> warnings_;
  std::vector<std::string> kept_in_use_;
};

}  // namespace algograde
