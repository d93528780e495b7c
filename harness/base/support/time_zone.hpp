#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace algograde {

/// How far a zone's clocks are ahead of UTC.
using UtcOffset = std::chrono::minutes;

/// A fixed offset, or a place whose clocks change. Times are in seconds since 1970.
class TimeZone {
 public:
  TimeZone(UtcOffset fixed = {}) : fixed_(fixed) {}

  /// "Europe/Berlin" in any letter case. The rules are the system's, or else a built-in copy.
  static std::optional<TimeZone> of_place(std::string_view name);
  /// A place whose clocks had these offsets at these two times, if there is one.
  static std::optional<TimeZone> that_changed(std::int64_t earlier, UtcOffset from,
                                              std::int64_t later, UtcOffset to);

  bool is_place() const { return changes_ != nullptr; }
  /// "Europe/Berlin", "+01:00" or "UTC".
  std::string name() const;

  UtcOffset offset_at(std::int64_t utc) const;
  /// When the clocks show this. Of a time that comes twice, the first.
  std::int64_t utc_of(std::int64_t on_clock) const;

 private:
  using Changes = std::map<std::int64_t, UtcOffset>;

  static Changes changes_by(const std::string& rule);

  UtcOffset fixed_;
  std::string place_;
  std::shared_ptr<const Changes> changes_;
};

}  // namespace algograde
