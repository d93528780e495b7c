#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// The checks of the usual build stop at a bad index, and tell neither it nor the size. For that the
// file is built again, with each `a[i]` on the line of the crash written as `a[WATCH(a, i)]`.

namespace algograde {

std::string with_indices_watched(std::string_view source, std::int64_t line);

/// What such a source must include first.
std::string_view watched_index_header();

}  // namespace algograde
