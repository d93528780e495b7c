// Gradescope: `submission_42/` folders beside `submission_metadata.yml`.

#include <fmt/format.h>
#include <yaml-cpp/binary.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <fstream>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/platform.hpp"

namespace algograde {
namespace {

constexpr std::string_view kGradescopeMetadata = "submission_metadata.yml";
constexpr std::string_view kGradescopeFolder = "submission_";

bool is_gradescope_item(const std::string& item) {
  return item.starts_with(kGradescopeFolder) && is_folder_item(item) &&
         is_digits(
             item.substr(kGradescopeFolder.size(), item.size() - kGradescopeFolder.size() - 1));
}

/// Picks submitters and times out of the parser's events. The file also holds the autograder's
/// output for every attempt of every student, so no tree of it is built.
class GradescopeMetadata : public YAML::EventHandler {
 public:
  GradescopeMetadata(std::map<std::string, Attempt>& attempts, std::optional<TimeZone> zone)
      : attempts_(attempts), zone_(std::move(zone)) {}

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override { scalar(mark, ""); }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    scalar(mark, anchored_[anchor]);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    if (anchor != YAML::NullAnchor) anchored_[anchor] = value.substr(0, 256);
    if (!tag.ends_with("binary")) return scalar(mark, value);
    const std::vector<unsigned char> bytes = YAML::DecodeBase64(value);
    scalar(mark, {bytes.begin(), bytes.end()});
  }
  void OnSequenceStart(const YAML::Mark& /*mark*/, const std::string& /*tag*/,
                       YAML::anchor_t /*anchor*/, YAML::EmitterStyle::value /*style*/) override {
    open_.push_back({.is_map = false});
  }
  void OnMapStart(const YAML::Mark& /*mark*/, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                  YAML::EmitterStyle::value /*style*/) override {
    if (open_.size() == 3 && key(1) == "submitters") hand_in().members.emplace_back();
    open_.push_back({.is_map = true});
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Level {
    bool is_map;
    std::optional<std::string> key;  ///< read, and waiting for its value
  };

  std::string key(std::size_t depth) const { return open_[depth].key.value_or(""); }
  HandIn& hand_in() { return attempts_[key(0)].hand_in; }

  void close() {
    open_.pop_back();
    if (!open_.empty()) open_.back().key.reset();
  }

  void scalar(const YAML::Mark& mark, const std::string& text) {
    if (open_.empty()) return;
    if (open_.back().is_map && !open_.back().key) {
      open_.back().key = text.substr(text.starts_with(':') ? 1 : 0);
      return;
    }
    if (open_.size() == 2 && key(1) == "created_at" && !text.empty()) {
      hand_in().time = parse_moment(text, zone_);
      if (!hand_in().time) throw YAML::Exception(mark, "`" + excerpt(text) + "` is not a time");
    } else if (open_.size() == 4 && open_[3].is_map && key(1) == "submitters") {
      Person& member = hand_in().members.back();
      if (key(3) == "name") member.name = text;
      if (key(3) == "sid") member.add_id(IdKind::student_number, std::string(trim(text)));
      if (key(3) == "email") member.add_id(IdKind::email, text);
    }
    open_.back().key.reset();
  }

  std::map<std::string, Attempt>& attempts_;
  std::optional<TimeZone> zone_;
  std::vector<Level> open_;
  std::map<YAML::anchor_t, std::string> anchored_;
};

void read_gradescope_metadata(const Entry& file, std::map<std::string, Attempt>& attempts,
                              const IntakeOptions& options) {
  const TemporaryFolder scratch = scratch_in(options.work_folder);
  if (!file.save(scratch.path() / "metadata", 1024 * kMegabyte)) {
    throw InputError(file.path + ": is larger than the limit of 1,024 MB");
  }
  std::ifstream stream(scratch.path() / "metadata");
  GradescopeMetadata handler(attempts, options.time_zone);
  try {
    YAML::Parser(stream).HandleNextDocument(handler);
  } catch (const YAML::Exception& error) {
    throw InputError(
        fmt::format("{}:{}: {}", file.path, error.mark.line + 1, printable(error.msg)));
  }
}

/// Each member's id of the first kind that they have, since a resubmission gets a new folder.
std::string joined_ids(const HandIn& hand_in, IdKind best, IdKind second,
                       const std::string& folder) {
  std::set<std::string> ids;
  for (const Person& member : hand_in.members) {
    const auto id = member.ids.contains(best) ? member.ids.find(best) : member.ids.find(second);
    ids.insert(id == member.ids.end() ? folder : id->second);
  }
  return ids.empty() ? folder : join({ids.begin(), ids.end()}, "+");
}

std::vector<Attempt> gradescope_attempts(const Download& download,
                                         const std::set<std::string>& items,
                                         const IntakeOptions& options) {
  std::map<std::string, Attempt> by_folder;
  download.visit({std::string(kGradescopeMetadata)}, [&](const Entry& file) {
    if (file.kind == EntryKind::file) read_gradescope_metadata(file, by_folder, options);
  });
  for (const std::string& item : items) {
    if (is_gradescope_item(item)) by_folder[item.substr(0, item.size() - 1)].items[item] = "";
  }
  for (auto& [folder, attempt] : by_folder) {
    HandIn& hand_in = attempt.hand_in;
    // Student ids are typed in by hand and may be repeated; e-mail addresses are not.
    attempt.owner = joined_ids(hand_in, IdKind::email, IdKind::student_number, folder);
    hand_in.key = joined_ids(hand_in, IdKind::student_number, IdKind::email, folder);
    if (hand_in.members.empty()) hand_in.members = {{.ids = {{IdKind::unspecified, folder}}}};
    if (attempt.items.empty()) {
      hand_in.status = HandIn::Status::refused;
      hand_in.refusal = folder + ": is in the metadata, but the download has no such folder";
    }
  }
  return attempts_in(by_folder);
}

}  // namespace

Platform gradescope_platform() {
  return {.name = "Gradescope",
          .is_typical = is_gradescope_item,
          .attempts = gradescope_attempts,
          .index_item = std::string(kGradescopeMetadata)};
}

}  // namespace algograde
