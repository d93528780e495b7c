#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/json.hpp"
#include "harness/course/classroom/shard.hpp"
#include "harness/course/platforms/hand_in.hpp"
#include "harness/grading/result/result.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

struct StudentRecord {
  HandIn hand_in;
  std::vector<std::string> results;    ///< a fingerprint for each problem, if all were graded
  std::string fault;                   ///< a failure of ours, which leaves the student ungraded
  std::vector<StudentRecord> earlier;  ///< attempts that may count instead, the latest first

  static StudentRecord of(HandIn hand_in);
  /// The results of all attempts.
  std::vector<std::string> all_results() const;
};

/// What grading found, before the roster and exceptions. With the results that it names, it is all
/// that the reports need: `merge` has neither the specs nor the download.
struct ClassRecord {
  std::string grader_version;
  Result nothing_handed_in;        ///< also gives the title, seed, problems and their points
  std::vector<std::string> specs;  ///< a fingerprint for each problem
  std::optional<Moment> due;
  LateRule late;
  Attempts attempts = Attempts::last;
  std::string platform;
  Shard shard;
  std::vector<StudentRecord> students;  ///< of the whole class, graded only within the shard
  std::vector<LeftOut> left_out;        ///< what belongs to no student
};

Json record_to_json(const ClassRecord& record);
Json left_out_to_json(const std::vector<LeftOut>& all);

/// Throws InputError.
ClassRecord read_record(const fs::path& file);

}  // namespace algograde
