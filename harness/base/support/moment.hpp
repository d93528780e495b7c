#pragma once

#include <compare>

#include "harness/base/support/time_zone.hpp"

namespace algograde {

/// A point in time. Nothing here asks the machine for its clock or its own time zone.
struct Moment {
  std::int64_t seconds = 0;  ///< since 1970-01-01T00:00:00Z
  // How it was written. Comparisons ignore these.
  bool had_zone = true;
  bool had_seconds = true;
  TimeZone zone;

  bool operator==(const Moment& other) const { return seconds == other.seconds; }
  auto operator<=>(const Moment& other) const { return seconds <=> other.seconds; }

  /// Whole days are counted on the zone's clocks, so they end at the same time of day.
  Moment later_by(std::chrono::seconds length) const;
};

/// "Z", "UTC", "GMT", "+02", "-0530", "+05:30", "UTC+2" or "Europe/Berlin".
std::optional<TimeZone> parse_time_zone(std::string_view text);

/// A date, year first, and a time of day: "2030-01-02T03:04:05.5+01:00", "2030-01-02 03:04:05 Z",
/// "2030-01-02 03:04 Asia/Tokyo", "2030/1/2 3:04 PM". A fraction of a second is dropped. Text
/// without a zone is read in `default_zone`, or as UTC, and has `had_zone` false. A date alone is
/// not read: it could mean either end of the day.
std::optional<Moment> parse_moment(std::string_view text,
                                   const std::optional<TimeZone>& default_zone = std::nullopt);

/// In UTC, for programs: "2030-01-02T03:04:05Z".
std::string format_moment(const Moment& moment);

/// In its own zone, for people: "2030-01-02 23:59 Europe/Berlin".
std::string moment_on_clock(const Moment& moment);

}  // namespace algograde
