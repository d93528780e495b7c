#pragma once

#include "harness/base/support/files.hpp"
#include "harness/base/support/json.hpp"

namespace algograde {

/// Of every file in an out folder's state/ and kept/.
constexpr int kClassFormat = 1;

/// A JSON file of ours with its `format` checked. Throws InputError.
Json read_state_file(const fs::path& file);

}  // namespace algograde
