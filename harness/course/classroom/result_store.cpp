#include "harness/course/classroom/result_store.hpp"

#include <set>

#include "harness/course/classroom/state_file.hpp"
#include "harness/grading/result/result_json.hpp"

namespace algograde {

std::optional<StoredResult> ResultStore::find(const std::string& fingerprint) const {
  try {
    const Json json = read_state_file(folder_ / (fingerprint + ".json"));
    StoredResult stored{result_from_json(json.at("result"), fingerprint), json.at("toolchain")};
    for (const Json& source : json.at("sources")) {
      stored.sources.push_back({source.at("name"), source.at("content")});
    }
    if (json.at("fingerprint") != fingerprint || stored.result.problems.size() != 1) return {};
    return stored;
  } catch (const std::exception&) {
    return std::nullopt;
  }
}

void ResultStore::save(const std::string& fingerprint, const StoredResult& stored) const {
  Json sources = Json::array();
  for (const auto& [name, content] : stored.sources) {
    sources.push_back({{"name", name}, {"content", content}});
  }
  const Json json = {{"format", kClassFormat},
                     {"fingerprint", fingerprint},
                     {"result", to_json(stored.result)},
                     {"toolchain", stored.toolchain},
                     {"sources", std::move(sources)}};
  write_file_atomically(folder_ / (fingerprint + ".json"), dump_json(json, -1));
}

void ResultStore::remove_unused(const ClassRecord& record) const {
  std::set<std::string> used;
  for (const StudentRecord& student : record.students) {
    // After a fault nobody knows which results the next run will want.
    if (!student.fault.empty()) return;
    for (const std::string& fingerprint : student.all_results()) used.insert(fingerprint);
  }
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(folder_, ignored)) {
    if (!used.contains(entry.path().stem().string())) fs::remove(entry, ignored);
  }
}

}  // namespace algograde
