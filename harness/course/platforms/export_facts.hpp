#pragma once

#include "harness/course/platforms/hand_in.hpp"

namespace algograde {

/// Adds what a platform's export knows and its download does not: names, the members of teams, and
/// from Moodle's worksheet the hand-in times, drafts and extensions. A time without a zone is read
/// in `zone`. Throws InputError.
void add_export_facts(const fs::path& sheet, std::vector<HandIn>& hand_ins,
                      const std::optional<TimeZone>& zone);

}  // namespace algograde
