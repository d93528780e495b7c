#pragma once

#include <string>

#include "harness/course/platforms/download.hpp"
#include "harness/course/platforms/intake.hpp"

namespace algograde {

/// Fills one hand-in's folder, opening the student's own archives and keeping to the limits. The
/// student's faults make the hand-in refused; only ours, such as a full disk, are thrown.
class Unpacker {
 public:
  /// Empties `hand_in.folder`. `scratch` is a folder for files on their way there.
  Unpacker(HandIn& hand_in, const HandInLimits& limits, fs::path scratch);

  /// Puts `entry` at `name` in the folder.
  void add(const Entry& entry, const std::string& name);

  /// Call it after the last `add`.
  void finish();

 private:
  void place(const Entry& entry, const std::string& name, int nesting);
  void open_archive(const fs::path& file, const Entry& entry, const std::string& name, int nesting);
  void unpack(const fs::path& file, const Entry& entry, const std::string& name, int nesting);
  void move_in(const fs::path& file, const Entry& entry, const std::string& name);

  HandIn& hand_in_;
  HandInLimits limits_;
  fs::path scratch_;
  std::size_t bytes_ = 0;
  std::size_t packed_bytes_ = 0;  ///< archives, and the litter in them
  std::size_t files_ = 0;
  std::size_t unreadable_archives_ = 0;
};

/// Whether `entry` is a file to grade. Litter, links and RAR archives are noted in
/// `hand_in.left_out`. Throws InputError for what refuses a hand-in: a device, a path that escapes.
bool admit_entry(const Entry& entry, HandIn& hand_in);

void refuse(HandIn& hand_in, const std::string& reason);

/// For a hand-in with nothing to grade. If a link or an unreadable archive was left out, the work
/// may be there, so it is refused rather than given 0. Returns whether it was.
bool refuse_if_work_is_unread(HandIn& hand_in);

/// Opens one student's archive below `work_folder`. Throws InputError.
HandIn unpack_hand_in(const fs::path& archive, const fs::path& work_folder);

}  // namespace algograde
