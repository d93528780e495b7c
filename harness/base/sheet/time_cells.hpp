#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "harness/base/support/moment.hpp"

namespace algograde {

/// As `parse_moment`, and also with the year last, as a spreadsheet saves a time again: "22.01.2030
/// 03:04", "1/22/2030 3:04", or in words. Nothing for "1/2/2030 3:04", where either number may be
/// the month.
std::optional<Moment> parse_time_cell(std::string_view text, const std::optional<TimeZone>& zone);

/// A length of time with its units: "2 days", "1,5d", "1d 12h".
std::optional<std::chrono::seconds> parse_length_cell(std::string_view text);

}  // namespace algograde
