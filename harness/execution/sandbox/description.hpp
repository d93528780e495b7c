#pragma once

#include <string>
#include <vector>

namespace algograde {

/// The protections in force as short names, for reports: "landlock-abi-7", "seccomp", "other-user".
/// Holds kFilesUnprotected if nothing guards the files.
std::vector<std::string> protection_names();

constexpr const char* kFilesUnprotected = "files-unprotected";

}  // namespace algograde
