#include "harness/course/platforms/intake.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/platforms/recognition.hpp"
#include "harness/course/platforms/unpacker.hpp"

namespace algograde {
namespace {

std::vector<LeftOut> items_of_nobody(std::set<std::string> items,
                                     const std::vector<Attempt>& attempts) {
  for (const Attempt& attempt : attempts) {
    for (const auto& [item, name] : attempt.items) items.erase(item);
    for (const auto& [item, reason] : attempt.unused_items) items.erase(item);
  }
  std::vector<LeftOut> left_out;
  left_out.reserve(items.size());
  for (const std::string& item : items) left_out.push_back({item, "is no student's hand-in"});
  return left_out;
}

/// Each owner's latest attempt, followed by any earlier ones that could count.
std::vector<Attempt> attempts_to_grade(std::vector<Attempt> attempts,
                                       const IntakeOptions& options) {
  std::ranges::stable_sort(attempts, {}, [](const Attempt& one) { return one.hand_in.time; });
  std::map<std::string, std::vector<Attempt>> by_owner;
  for (auto newest = attempts.rbegin(); newest != attempts.rend(); ++newest) {
    std::vector<Attempt>& own = by_owner[newest->owner];
    newest->is_latest = own.empty();
    const bool is_kept =
        own.empty() || (options.needs_earlier && options.needs_earlier(own[0].hand_in));
    if (is_kept) own.push_back(*newest);
    std::vector<LeftOut>& left_out = own.back().hand_in.left_out;
    for (const auto& [item, reason] : newest->unused_items) left_out.push_back({item, reason});
    if (is_kept) continue;
    for (const auto& [item, name] : newest->items) {
      left_out.push_back({item, "an earlier attempt; only the latest is graded"});
    }
  }
  attempts.clear();
  for (auto& [owner, own] : by_owner) std::ranges::move(own, std::back_inserter(attempts));
  return attempts;
}

void settle_keys_and_names(std::vector<Attempt>& attempts) {
  std::map<std::string, int> uses;
  for (const Attempt& attempt : attempts) uses[attempt.hand_in.key] += attempt.is_latest ? 1 : 0;
  std::string last_key;
  for (Attempt& attempt : attempts) {
    HandIn& hand_in = attempt.hand_in;
    if (uses[hand_in.key] > 1) hand_in.key += "_" + Hash({attempt.owner}).hex().substr(0, 8);
    last_key = hand_in.key = attempt.is_latest ? safe_key(hand_in.key) : last_key;
    std::vector<std::string> names;
    for (const Person& member : hand_in.members) {
      if (!member.name.empty()) names.push_back(member.name);
    }
    if (hand_in.name.empty()) hand_in.name = names.empty() ? hand_in.key : join(names, " and ");
  }
  std::ranges::stable_sort(attempts, {}, [](const Attempt& one) { return one.hand_in.key; });
}

/// True if that settles the hand-in: it is one folder on disk with no archive to open, or refused.
bool use_in_place(const Download& download, Attempt& attempt) {
  if (download.is_archive() || attempt.items.size() != 1) return false;
  const auto& [item, name] = *attempt.items.begin();
  if (!name.empty() || !is_folder_item(item)) return false;
  bool has_file = false;
  bool has_archive = false;
  try {
    download.visit({item}, [&](const Entry& entry) {
      if (!admit_entry(entry, attempt.hand_in)) return;
      has_file = true;
      has_archive |= has_archive_extension(entry.path);
    });
    attempt.hand_in.folder = fs::absolute(download.path_of(item));
  } catch (const InputError& error) {
    refuse(attempt.hand_in, error.what());
    return true;
  }
  if (!has_file) refuse_if_work_is_unread(attempt.hand_in);
  return !has_archive;
}

/// Gives files their former names back, unless the code asks for them by the present ones.
void restore_names(const Attempt& attempt) {
  constexpr std::size_t kMostSourceBytes = 2 * kMegabyte;
  const fs::path& folder = attempt.hand_in.folder;
  if (attempt.hand_in.status == HandIn::Status::refused || attempt.former_names.empty()) return;
  std::map<std::string, std::string> names = attempt.former_names;
  for (const auto& file : fs::directory_iterator(folder)) {
    if (!file.is_regular_file() || file.file_size() > kMostSourceBytes) continue;
    const std::string text = read_file(file.path(), kMostSourceBytes);
    std::erase_if(names, [&](const auto& name) { return contains(text, name.first + "\""); });
  }
  for (const auto& [present, former] : names) {
    if (!escapes_folder(former) && fs::is_regular_file(folder / present) &&
        !fs::exists(folder / former))
      fs::rename(folder / present, folder / former);
  }
}

/// In one pass, since an archive can only be read from front to back.
void fill_folders(const Download& download, std::vector<Attempt>& attempts,
                  const IntakeOptions& options) {
  struct Route {
    Unpacker* unpacker;
    std::string name;
  };
  const TemporaryFolder scratch = scratch_in(options.work_folder);
  std::deque<Unpacker> unpackers;
  std::map<std::string, Route> routes;
  std::set<std::string> wanted;
  for (Attempt& attempt : attempts) {
    HandIn& hand_in = attempt.hand_in;
    if (hand_in.status == HandIn::Status::refused || use_in_place(download, attempt)) continue;
    hand_in.folder =
        fs::absolute(options.work_folder) /
        (attempt.is_latest ? hand_in.key : ".earlier" + std::to_string(unpackers.size()));
    unpackers.emplace_back(hand_in, options.limits, scratch.path());
    for (const auto& [item, name] : attempt.items) {
      routes[item] = {&unpackers.back(), name == "/" ? "" : name};
      wanted.insert(item);
    }
  }
  download.visit(wanted, [&](const Entry& entry) {
    const std::string item = item_of(entry);
    const Route& route = routes.at(item);
    const std::string below = entry.path.substr(std::min(item.size(), entry.path.size()));
    route.unpacker->add(entry, clean_entry_name(route.name + below));
  });
  for (Unpacker& unpacker : unpackers) unpacker.finish();
  std::ranges::for_each(attempts, restore_names);
}

void refuse_overlap(const fs::path& source, const fs::path& work_folder) {
  if (lies_within(source, work_folder)) {
    throw InputError(printable(source.string()) + ": lies in the folder that is unpacked into, " +
                     printable(work_folder.string()) + "; choose another output folder");
  }
}

}  // namespace

Intake read_class(const fs::path& source, const IntakeOptions& options) try {
  RecognisedClass found = recognise_class(source, options);
  refuse_overlap(source, options.work_folder);
  if (found.items.size() == 1 && found.platform.name == folders_platform().name &&
      has_archive_extension(*found.items.begin())) {
    throw InputError(printable(source.string()) + ": holds only the archive " +
                     printable(*found.items.begin()) + "; if that is the class, name it instead");
  }
  std::vector<Attempt> attempts = found.platform.attempts(found.download, found.items, options);
  if (attempts.empty()) {
    throw InputError(printable(source.string()) +
                     ": has no hand-ins; expected one folder a student, or a download from Canvas, "
                     "Moodle, Blackboard or Gradescope");
  }
  found.items.erase(found.platform.index_item);
  Intake intake{found.platform.name, {}, items_of_nobody(found.items, attempts)};
  intake.left_out.insert(intake.left_out.end(), found.left_out.begin(), found.left_out.end());
  attempts = attempts_to_grade(std::move(attempts), options);
  settle_keys_and_names(attempts);
  fill_folders(found.download, attempts, options);
  for (Attempt& attempt : attempts)
    (attempt.is_latest ? intake.hand_ins : intake.hand_ins.back().earlier)
        .push_back(std::move(attempt.hand_in));
  return intake;
} catch (const fs::filesystem_error& error) {
  throw GraderFault("cannot unpack the class: " + printable(error.what()));
}

}  // namespace algograde
