#pragma once

#include <cstdint>
#include <string_view>

#include "harness/base/support/files.hpp"

// Trouble of the machine looks like a submission's failure, and must never become its score. Each
// of these throws GraderFault.

namespace algograde {

/// If the disk lacks `bytes`, or can hold hardly any more files.
void require_room_in(const fs::path& folder, std::uint64_t bytes = 4 * kMegabyte);

/// If a signal ended the process that neither its own code nor the grader can have sent.
void require_no_kill_from_outside(int wait_status, std::string_view process);

/// If a compiler's output ends with the news that one of its parts was killed.
void require_no_killed_part(std::string_view output);

}  // namespace algograde
