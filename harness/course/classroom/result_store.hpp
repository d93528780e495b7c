#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/course/classroom/class_record.hpp"

namespace algograde {

/// One problem of one hand-in.
struct StoredResult {
  Result result;                  ///< with that one problem
  std::string toolchain;          ///< its id; empty if there was no source
  std::vector<SpecFile> sources;  ///< the main file first
};

/// Results by `Grader::fingerprint`, a file each. Grading never overwrites an earlier one, and
/// identical sources are graded once. Safe to share between threads.
class ResultStore {
 public:
  explicit ResultStore(fs::path folder) : folder_(std::move(folder)) {}

  /// Nothing if it is absent or damaged.
  std::optional<StoredResult> find(const std::string& fingerprint) const;

  /// Atomically. Throws GraderFault.
  void save(const std::string& fingerprint, const StoredResult& stored) const;

  void remove_unused(const ClassRecord& record) const;

 private:
  fs::path folder_;
};

}  // namespace algograde
