#include "harness/course/classroom/merge.hpp"

#include <fmt/format.h>

#include <deque>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/classroom/result_store.hpp"

namespace algograde {
namespace {

[[noreturn]] void refuse_shard(const fs::path& folder, const std::string& cause) {
  throw InputError(printable(folder.string()) + ": " + cause);
}

/// Empty if the two are parts of one run.
std::string difference_between(const ClassRecord& one, const ClassRecord& other) {
  const auto deadline = [](const ClassRecord& record) {
    return std::tie(record.due, record.late.percent_per_day, record.late.grace_minutes,
                    record.late.max_days, record.attempts);
  };
  const auto key = [](const StudentRecord& student) { return student.hand_in.key; };
  if (one.grader_version != other.grader_version) return "version of algograde";
  if (one.nothing_handed_in.seed != other.nothing_handed_in.seed) return "seed";
  if (one.specs != other.specs ||
      one.nothing_handed_in.max_score != other.nothing_handed_in.max_score)
    return "spec or list of problems";
  if (deadline(one) != deadline(other)) return "due date or late rule";
  if (one.shard.count != other.shard.count) return "number of shards";
  if (!std::ranges::equal(one.students, other.students, {}, key, key)) return "list of students";
  return "";
}

/// The whole class, taken from one shard at a time.
class ShardSet {
 public:
  void add(const fs::path& path) {
    const OutFolder& folder = folders_.emplace_back(path, OutFolder::Use::read);
    if (!folder.is_finished()) refuse_shard(path, "its last run did not finish; run it again");
    ClassRecord part = read_record(folder.record_file());
    if (folders_.size() == 1) whole_ = part;
    if (const std::string what = difference_between(whole_, part); !what.empty()) {
      refuse_shard(path, "has another " + what + " than " + printable(folders_[0].path().string()));
    }
    if (const auto [first, is_new] = by_number_.emplace(part.shard.number, &folder); !is_new) {
      refuse_shard(path, fmt::format("shard {} is repeated: {} is that shard too",
                                     part.shard.text(), printable(first->second->path().string())));
    }
    for (std::size_t i = 0; i < part.students.size(); ++i) {
      if (part.shard.holds(i)) whole_.students[i] = std::move(part.students[i]);
    }
  }

  ClassRecord whole() const {
    std::vector<std::string> absent;
    for (Shard shard{1, whole_.shard.count}; shard.number <= shard.count; ++shard.number) {
      if (!by_number_.contains(shard.number)) absent.push_back(shard.text());
    }
    if (!absent.empty()) throw InputError("missing shards: " + join(absent, ", "));
    ClassRecord record = whole_;
    record.shard = {};
    return record;
  }

  void copy_results(const ResultStore& to) const {
    for (std::size_t i = 0; i < whole_.students.size(); ++i) {
      const StudentRecord& student = whole_.students[i];
      if (!student.fault.empty()) continue;
      const OutFolder& folder = *by_number_.at(i % whole_.shard.count + 1);
      const std::string lack = "lacks a result of " + student.hand_in.key + "; run it again";
      if (student.hand_in.status == HandIn::Status::received &&
          student.results.size() != whole_.specs.size())
        refuse_shard(folder.path(), lack);
      for (const std::string& fingerprint : student.all_results()) {
        const auto stored = ResultStore(folder.results()).find(fingerprint);
        if (!stored) refuse_shard(folder.path(), lack);
        const auto present = to.find(fingerprint);
        if (!present || present->result.problems[0].seconds != stored->result.problems[0].seconds) {
          to.save(fingerprint, *stored);  // absent, or graded afresh since the last merge
        }
      }
    }
  }

  std::vector<fs::path> kept_folders() const {
    std::vector<fs::path> kept;
    for (const OutFolder& folder : folders_) kept.push_back(folder.kept());
    return kept;
  }

 private:
  std::deque<OutFolder> folders_;
  std::map<std::size_t, const OutFolder*> by_number_;
  ClassRecord whole_;
};

}  // namespace

ClassSummary merge_shards(const std::vector<fs::path>& folders, const fs::path& out_path,
                          const ClassFiles& given) {
  ShardSet shards;
  for (const fs::path& folder : folders) {
    std::error_code absent;
    if (fs::equivalent(folder, out_path, absent)) refuse_shard(folder, "is both a shard and --out");
    shards.add(folder);
  }
  const ClassRecord record = shards.whole();
  const OutFolder out(out_path, OutFolder::Use::write);
  std::vector<fs::path> kept = shards.kept_folders();
  kept.insert(kept.begin(), out.kept());
  const ClassFiles files = with_kept_files(given, kept);
  const ClassList list = list_class(record, files, out);
  shards.copy_results(ResultStore(out.results()));
  return publish(record, list, keep_files(files, out), out);
}

}  // namespace algograde
