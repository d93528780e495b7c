#pragma once

#include <chrono>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace algograde {

/// How far a zone's clocks are ahead of UTC.
using UtcOffset = std::chrono::minutes;

/// A point in time. Nothing here asks the machine for its clock or its time zone.
struct Moment {
  std::int64_t seconds = 0;  ///< since 1970-01-01T00:00:00Z
  bool had_zone = true;      ///< false if its text named no zone; ignored in comparisons

  bool operator==(const Moment& other) const { return seconds == other.seconds; }
  auto operator<=>(const Moment& other) const { return seconds <=> other.seconds; }
};

/// "Z", "UTC", "GMT", "+02", "-0530", "+05:30" or "UTC+2".
std::optional<UtcOffset> parse_utc_offset(std::string_view text);

/// A date, year first, and a time of day: "2030-01-02T03:04:05.5+01:00", "2030-01-02 03:04:05 Z",
/// "2030-01-02 03:04", "2030/1/2 3:04 PM". A fraction of a second is dropped. Text without a zone
/// is read at `default_offset`, or as UTC, and has `had_zone` false. A date alone is not read:
/// it could mean either end of the day.
std::optional<Moment> parse_moment(std::string_view text,
                                   std::optional<UtcOffset> default_offset = std::nullopt);

/// In UTC: "2030-01-02T03:04:05Z".
std::string format_moment(Moment moment);

}  // namespace algograde
