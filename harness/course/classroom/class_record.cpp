#include "harness/course/classroom/class_record.hpp"

#include <algorithm>
#include <utility>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/classroom/state_file.hpp"
#include "harness/grading/result/result_json.hpp"

namespace algograde {
namespace {

Json moment_to_json(const std::optional<Moment>& moment) {
  if (!moment) return {};
  return {{"seconds", moment->seconds},
          {"had_zone", moment->had_zone},
          {"had_seconds", moment->had_seconds},
          {"zone", moment->zone.name()}};
}

std::optional<Moment> moment_from(const Json& json) {
  if (json.is_null()) return std::nullopt;
  return Moment{json.at("seconds"), json.at("had_zone"), json.value("had_seconds", true),
                parse_time_zone(json.value("zone", "UTC")).value()};
}

std::vector<LeftOut> left_out_from(const Json& json) {
  std::vector<LeftOut> all;
  for (const Json& one : json) {
    all.push_back({one.at("name"), one.at("reason"), one.at("may_hold_work")});
  }
  return all;
}

Json student_to_json(const StudentRecord& student) {
  const HandIn& hand_in = student.hand_in;
  Json members = Json::array();
  for (const Person& member : hand_in.members) {
    members.push_back({{"name", member.name}, {"ids", member.ids}, {"group", member.group}});
  }
  Json earlier = Json::array();
  for (const StudentRecord& attempt : student.earlier) earlier.push_back(student_to_json(attempt));
  return {{"key", hand_in.key},
          {"name", hand_in.name},
          {"members", members},
          {"refusal", hand_in.refusal},
          {"marked_late", hand_in.marked_late},
          {"time", moment_to_json(hand_in.time)},
          {"left_out", left_out_to_json(hand_in.left_out)},
          {"feedback_file", hand_in.feedback_file},
          {"earlier", earlier},
          {"results", student.results},
          {"fault", student.fault}};
}

/// Names from a record become paths.
void require_file_name(const std::string& name) {
  if (safe_key(name) != name) throw std::invalid_argument("`" + name + "` is no file name");
}

StudentRecord student_from(const Json& json) {
  StudentRecord student{{.key = json.at("key"),
                         .name = json.at("name"),
                         .refusal = json.at("refusal"),
                         .marked_late = json.at("marked_late"),
                         .time = moment_from(json.at("time")),
                         .left_out = left_out_from(json.at("left_out")),
                         .feedback_file = json.value("feedback_file", "")},
                        json.at("results"),
                        json.at("fault")};
  if (!student.hand_in.refusal.empty()) student.hand_in.status = HandIn::Status::refused;
  for (const Json& member : json.at("members")) {
    student.hand_in.members.push_back({member.at("name"), member.at("ids"), member.at("group")});
  }
  for (const Json& attempt : json.value("earlier", Json::array()))
    student.earlier.push_back(student_from(attempt));
  require_file_name(student.hand_in.key);
  for (const std::string& fingerprint : student.results) require_file_name(fingerprint);
  return student;
}

}  // namespace

StudentRecord StudentRecord::of(HandIn hand_in) {
  StudentRecord student;
  for (HandIn& attempt : std::exchange(hand_in.earlier, {}))
    student.earlier.push_back({std::move(attempt)});
  student.hand_in = std::move(hand_in);
  return student;
}

std::vector<std::string> StudentRecord::all_results() const {
  std::vector<std::string> all = results;
  for (const StudentRecord& attempt : earlier)
    std::ranges::copy(attempt.results, std::back_inserter(all));
  return all;
}

Json left_out_to_json(const std::vector<LeftOut>& all) {
  Json json = Json::array();
  for (const LeftOut& one : all) {
    json.push_back({{"name", printable(one.name)},
                    {"reason", printable(one.reason)},
                    {"may_hold_work", one.may_hold_work}});
  }
  return json;
}

Json record_to_json(const ClassRecord& record) {
  Json students = Json::array();
  for (const StudentRecord& student : record.students) students.push_back(student_to_json(student));
  return {{"format", kClassFormat},
          {"grader_version", record.grader_version},
          {"nothing_handed_in", to_json(record.nothing_handed_in)},
          {"specs", record.specs},
          {"due", moment_to_json(record.due)},
          {"late",
           {{"percent_per_day", record.late.percent_per_day},
            {"grace_minutes", record.late.grace_minutes},
            {"max_days", record.late.max_days ? Json(*record.late.max_days) : Json()}}},
          {"attempts", record.attempts == Attempts::best ? "best" : "last"},
          {"platform", record.platform},
          {"shard", record.shard.text()},
          {"students", std::move(students)},
          {"left_out", left_out_to_json(record.left_out)}};
}

ClassRecord read_record(const fs::path& file) {
  const Json json = read_state_file(file);
  try {
    const Json& late = json.at("late");
    ClassRecord record{
        .grader_version = json.at("grader_version"),
        .nothing_handed_in = result_from_json(json.at("nothing_handed_in"), "it"),
        .specs = json.at("specs"),
        .due = moment_from(json.at("due")),
        .late = {late.at("percent_per_day"), late.at("grace_minutes")},
        .attempts = json.value("attempts", "") == "best" ? Attempts::best : Attempts::last,
        .platform = json.at("platform"),
        .shard = parse_shard(json.at("shard")),
        .left_out = left_out_from(json.at("left_out"))};
    if (!late.at("max_days").is_null()) record.late.max_days = late.at("max_days").get<int>();
    for (const Json& student : json.at("students")) {
      record.students.push_back(student_from(student));
    }
    return record;
  } catch (const std::exception& error) {
    throw InputError(printable(file.string()) + ": is damaged: " + excerpt(error.what(), 200));
  }
}

}  // namespace algograde
