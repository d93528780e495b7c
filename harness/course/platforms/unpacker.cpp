#include "harness/course/platforms/unpacker.hpp"

#include <fmt/format.h>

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
/// With all their litter, a hand-in's archives may pass its limits this many times.
constexpr std::size_t kEntriesPerFile = 100;
constexpr std::size_t kBytesWithLitter = 32;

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
  const std::string reason = kLitterReason;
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
  if (entry.litter) {
    note_litter(*entry.litter, hand_in);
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
  if (litter_by_name(name, entry.kind))
    return note_litter(entry.path, hand_in_);  // in a flat layout
  check_target_name(entry, name);
  if (++files_ > limits_.max_files) {
    fail_entry(entry, "takes the hand-in past the limit of " + counted(limits_.max_files, "file"));
  }
  const fs::path file = scratch_ / std::to_string(nesting);
  fs::remove(file);
  const bool is_archive = has_archive_extension(name);
  const std::size_t most = limits_.max_bytes * (is_archive ? kBytesWithLitter : 1);
  std::size_t& used = is_archive ? packed_bytes_ : bytes_;
  if (!entry.save(file, most - used))
    fail_entry(entry, "takes the hand-in past the limit of " + counted(most, "byte"));
  used += fs::file_size(file);
  if (is_archive) return open_archive(file, entry, name, nesting + 1);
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
  const std::size_t most = limits_.max_bytes * kBytesWithLitter;
  const ArchiveLimits with_litter{limits_.max_files * kEntriesPerFile, most - packed_bytes_};
  const Environments environments(ArchiveReader(file, entry.path, with_litter));
  ArchiveReader reader(file, entry.path, with_litter);
  const auto save = [&](const fs::path& to, std::size_t bytes) { return reader.save(to, bytes); };
  while (const std::optional<ArchiveEntry> inner = reader.next()) {
    Entry named{entry.path + "/" + inner->name, inner->kind, save, environments.litter_in(*inner)};
    if (escapes_folder(inner->name)) fail_entry(named, "its path leads out of the archive");
    if (named.litter) {
      named.litter->insert(0, entry.path + "/");
      // A tar can be passed over only by unpacking it.
      packed_bytes_ += std::min<std::uint64_t>(inner->stated_size, most - packed_bytes_);
    }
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

HandIn unpack_hand_in(const fs::path& archive, const fs::path& work_folder) {
  HandIn hand_in{.folder = work_folder / "files"};
  Unpacker unpacker(hand_in, {}, work_folder);
  const std::string name = archive.filename().string();
  visit_on_disk(fs::canonical(archive), name,
                [&](const Entry& entry) { unpacker.add(entry, name); });
  unpacker.finish();
  if (hand_in.status == HandIn::Status::refused) throw InputError(printable(hand_in.refusal));
  fs::create_directories(hand_in.folder /= name);
  return hand_in;
}

}  // namespace algograde
