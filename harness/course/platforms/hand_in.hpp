#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/base/sheet/person.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/moment.hpp"

namespace algograde {

/// A file or folder that is not handed over for grading.
struct LeftOut {
  std::string name;  ///< as in the download
  std::string reason;
  bool may_hold_work = false;  ///< a link or an unreadable archive, which could be the solution
};

/// What one student or group handed in. All of its text is untrusted: escape it on output.
struct HandIn {
  enum class Status {
    received,  ///< grade `folder`, which may be empty
    refused,   ///< leave ungraded and show `refusal`
    missing,   ///< on the roster, with nothing handed in
  };

  std::string key;              ///< unique, the same in every download, and safe as a file name
  std::string name;             ///< for display; never empty
  std::vector<Person> members;  ///< with the platform's ids; several for a group
  Status status = Status::received;
  std::string refusal;
  bool marked_late = false;    ///< by the platform, which then gives no time
  std::optional<Moment> time;  ///< as the platform recorded it; never a file's or a commit's date
  /// An archive `hw.zip` is there as a folder `hw.zip/`. A student's plain folder is used in place,
  /// so it may still hold what `left_out` lists (links, `.git/`, `__MACOSX/`, `._*`).
  fs::path folder;
  std::vector<LeftOut> left_out;
  /// Its feedback's name in the zip that the platform takes back; empty if it takes none.
  std::string feedback_file;
  std::vector<HandIn> earlier;  ///< attempts that may count instead, the latest first

  // What the instructor's files add. None of it is stored.
  bool is_team = false;  ///< the first of `members` is only the team's name
  std::string team_key;  ///< for a member with a score of their own, whose work it is
  std::vector<std::string> warnings;

  const std::string& key_of_work() const { return team_key.empty() ? key : team_key; }
};

/// `text` itself if it is safe as a file name; else a safe form of it that ends in a hash of it.
std::string safe_key(const std::string& text);

/// The letters and digits of a name, with `_` between its words: a readable part for a key.
std::string name_for_key(std::string_view name);

}  // namespace algograde
