#include "harness/course/platforms/unpacker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMaxPathBytes = 1000;
constexpr std::size_t kMaxNameBytes = 255;
constexpr std::size_t kMaxListedLitter = 20;
/// Of one hand-in's archive, counting folders and all that is in `.git`.
constexpr std::size_t kEntriesPerFile = 10;

constexpr std::size_t kMaxUnreadableArchives = 5;
constexpr std::size_t kMaxListedUnread = 20;

/// Refuses the whole hand-in from however deep an archive, unlike damage to that archive.
class BrokenHandInRule : public InputError {
 public:
  using InputError::InputError;
};

[[noreturn]] void fail_entry(const Entry& entry, const std::string& cause) {
  throw BrokenHandInRule(excerpt(entry.path, 200) + ": " + cause);
}

void note_unread(const Entry& entry, const std::string& reason, HandIn& hand_in) {
  const auto listed = std::ranges::count(hand_in.left_out, true, &LeftOut::may_hold_work);
  const std::string shown = static_cast<std::size_t>(listed) < kMaxListedUnread
                                ? entry.path
                                : "(more links or unreadable archives)";
  if (std::ranges::count(hand_in.left_out, shown, &LeftOut::name) == 0) {
    hand_in.left_out.push_back({shown, reason, true});
  }
}

void check_target_name(const Entry& entry, const std::string& name) {
  if (escapes_folder(name)) fail_entry(entry, "its path leads out of the student's folder");
  const auto is_too_long = [](const fs::path& part) {
    return part.native().size() > kMaxNameBytes;
  };
  if (name.size() > kMaxPathBytes || std::ranges::any_of(fs::path(name), is_too_long)) {
    fail_entry(entry, "its name is too long");
  }
  if (name.empty() || name.find('\0') != std::string::npos) fail_entry(entry, "has no usable name");
}

void note_litter(const std::string& name, HandIn& hand_in) {
  const std::string reason = "made by git or the desktop";
  const auto listed = std::ranges::count(hand_in.left_out, reason, &LeftOut::reason);
  const std::string shown =
      static_cast<std::size_t>(listed) < kMaxListedLitter ? name : "(more of the same kind)";
  if (std::ranges::count(hand_in.left_out, shown, &LeftOut::name) == 0) {
    hand_in.left_out.push_back({shown, reason});
  }
}

}  // namespace

bool admit_entry(const Entry& entry, HandIn& hand_in) {
  if (escapes_folder(entry.path)) fail_entry(entry, "its path leads out of the student's folder");
  if (const std::optional<std::string> litter = ignored_part(entry.path)) {
    note_litter(*litter, hand_in);
    return false;
  }
  if (entry.kind == EntryKind::special) fail_entry(entry, "is not a readable file or folder");
  if (entry.kind == EntryKind::folder) return false;
  const bool is_link = entry.kind == EntryKind::link;
  if (!is_link && !lower_case(entry.path).ends_with(".rar")) return true;
  note_unread(entry, is_link ? "is a link" : "RAR archives are not opened", hand_in);
  return false;
}

void refuse(HandIn& hand_in, const std::string& reason) {
  hand_in.status = HandIn::Status::refused;
  hand_in.refusal = reason;
  hand_in.folder.clear();
}

bool refuse_if_work_is_unread(HandIn& hand_in) {
  const auto unread = std::ranges::find(hand_in.left_out, true, &LeftOut::may_hold_work);
  if (unread == hand_in.left_out.end()) return false;
  refuse(hand_in, excerpt(unread->name, 200) + ": " + unread->reason);
  return true;
}

Unpacker::Unpacker(HandIn& hand_in, const HandInLimits& limits, fs::path scratch)
    : hand_in_(hand_in), limits_(limits), scratch_(std::move(scratch)) {
  fs::remove_all(hand_in_.folder);
  fs::create_directories(hand_in_.folder);
}

void Unpacker::add(const Entry& entry, const std::string& name) {
  if (hand_in_.status == HandIn::Status::refused) return;
  try {
    place(entry, name, 0);
  } catch (const InputError& error) {
    fs::remove_all(hand_in_.folder);
    refuse(hand_in_, error.what());
  }
}

void Unpacker::finish() {
  const fs::path folder = hand_in_.folder;
  if (hand_in_.status == HandIn::Status::refused || !fs::is_empty(folder)) return;
  if (refuse_if_work_is_unread(hand_in_)) fs::remove(folder);
}

void Unpacker::place(const Entry& entry, const std::string& name, int nesting) {
  if (!admit_entry(entry, hand_in_)) return;
  if (ignored_part(name)) return note_litter(entry.path, hand_in_);  // hidden by a flat layout
  check_target_name(entry, name);
  if (++files_ > limits_.max_files) {
    fail_entry(entry, "takes the hand-in past the limit of " + counted(limits_.max_files, "file"));
  }
  const fs::path file = scratch_ / std::to_string(nesting);
  fs::remove(file);
  if (!entry.save(file, limits_.max_bytes - bytes_)) {
    fail_entry(entry, "takes the hand-in past the limit of " + counted(limits_.max_bytes, "byte"));
  }
  bytes_ += fs::file_size(file);
  if (has_archive_extension(name)) return open_archive(file, entry, name, nesting + 1);
  move_in(file, entry, name);
}

void Unpacker::open_archive(const fs::path& file, const Entry& entry, const std::string& name,
                            int nesting) {
  if (nesting > limits_.max_nesting) {
    fail_entry(entry, fmt::format("archives are nested more than {} deep", limits_.max_nesting));
  }
  try {
    unpack(file, entry, name, nesting);
  } catch (const BrokenHandInRule&) {
    throw;
  } catch (const ArchiveTooLarge&) {
    throw;
  } catch (const InputError& error) {
    // What a damaged archive cost to read is not counted in bytes, so their number is limited.
    if (++unreadable_archives_ > kMaxUnreadableArchives) throw BrokenHandInRule(error.what());
    std::error_code absent;
    fs::remove_all(hand_in_.folder / name, absent);
    note_unread(entry, replace_all(error.what(), printable(entry.path) + ": ", ""), hand_in_);
  }
}

void Unpacker::unpack(const fs::path& file, const Entry& entry, const std::string& name,
                      int nesting) {
  ArchiveReader reader(file, entry.path, {limits_.max_files * kEntriesPerFile, limits_.max_bytes});
  const auto save = [&](const fs::path& to, std::size_t most) { return reader.save(to, most); };
  while (const std::optional<ArchiveEntry> inner = reader.next()) {
    const Entry named{entry.path + "/" + inner->name, inner->kind, save};
    if (escapes_folder(inner->name)) fail_entry(named, "its path leads out of the archive");
    // A tar can be passed over only by unpacking it, so what is left out of it counts as well.
    if (ignored_part(inner->name))
      bytes_ += std::min<std::uint64_t>(inner->stated_size, limits_.max_bytes - bytes_);
    place(named, name + "/" + inner->name, nesting);
  }
}

void Unpacker::move_in(const fs::path& file, const Entry& entry, const std::string& name) {
  const fs::path target = hand_in_.folder / name;
  bool clashes = fs::is_directory(target);
  for (fs::path above = fs::path(name).parent_path(); !above.empty(); above = above.parent_path()) {
    clashes |= fs::is_regular_file(hand_in_.folder / above);
  }
  if (clashes) fail_entry(entry, "a file and a folder have the same name");
  if (fs::exists(target))
    hand_in_.left_out.push_back({name, "replaced by a later file of that name"});
  fs::create_directories(target.parent_path());
  fs::rename(file, target);
}

}  // namespace algograde
