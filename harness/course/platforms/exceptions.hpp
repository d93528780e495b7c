#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

/// One row of the instructor's exceptions file.
struct StudentException {
  std::optional<Moment> handed_in;                ///< replaces the platform's time and late mark
  std::optional<std::chrono::seconds> extension;  ///< added to the due time
  std::optional<Moment> due;                      ///< an extension given as the new due time
  std::optional<double> score;                    ///< replaces the total; it then has a reason
  std::string reason;
  std::size_t line = 0;
};

/// Reads the columns `student`, `handed_in`, `extension`, `score` and `reason`, and returns the
/// rows by hand-in key. A student is named by key, id or name. A member's time or extension is the
/// team's, but a member with a score leaves the team for a new entry of `hand_ins`. Throws
/// InputError for a row or column that would otherwise have no effect, such as an unknown student,
/// and for a time without a zone when there is no `zone`.
std::map<std::string, StudentException> read_exceptions(const fs::path& path,
                                                        std::vector<HandIn>& hand_ins,
                                                        const std::optional<TimeZone>& zone);

}  // namespace algograde
