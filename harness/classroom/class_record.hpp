#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/platforms/hand_in.hpp"
#include "harness/result/result.hpp"
#include "harness/spec/assignment.hpp"
#include "harness/support/json.hpp"

namespace algograde {

/// Of every file in an out folder's state/ and kept/.
constexpr int kClassFormat = 1;
constexpr std::size_t kMostShards = 1000;

/// One of `count` parts of a class. The hand-ins, sorted by key, are dealt out in turn.
struct Shard {
  std::size_t number = 1;
  std::size_t count = 1;

  bool holds(std::size_t position) const { return position % count + 1 == number; }
  std::string text() const { return std::to_string(number) + "/" + std::to_string(count); }
};

/// "2/4". Throws InputError.
Shard parse_shard(const std::string& text);

struct StudentRecord {
  HandIn hand_in;
  std::vector<std::string> results;  ///< a fingerprint for each problem, if all were graded
  std::string fault;                 ///< a failure of ours, which leaves the student ungraded
};

/// What grading found, before the roster and exceptions. With the results that it names, it is all
/// that the reports need: `merge` has neither the specs nor the download.
struct ClassRecord {
  std::string grader_version;
  Result nothing_handed_in;        ///< also gives the title, seed, problems and their points
  std::vector<std::string> specs;  ///< a fingerprint for each problem
  std::optional<Moment> due;
  LateRule late;
  std::string platform;
  Shard shard;
  std::vector<StudentRecord> students;  ///< of the whole class, graded only within the shard
  std::vector<LeftOut> left_out;        ///< what belongs to no student
};

Json record_to_json(const ClassRecord& record);
Json left_out_to_json(const std::vector<LeftOut>& all);

/// Throws InputError.
ClassRecord read_record(const fs::path& file);

/// A JSON file of ours with its `format` checked. Throws InputError.
Json read_state_file(const fs::path& file);

}  // namespace algograde
