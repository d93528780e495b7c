#include "harness/base/support/time_zone.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <ctime>
#include <mutex>
#include <set>

#include "harness/base/support/environment.hpp"
#include "harness/base/support/files.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

struct Place {
  std::string_view name;
  std::string_view rule;  ///< today's, as a POSIX TZ value
};

constexpr Place kPlaces[] = {
#include "time_zone_places.inc"
};

constexpr std::int64_t kSecondsInDay = 86'400;

/// The C library knows one zone at a time, which TZ names.
class LibraryZone {
 public:
  explicit LibraryZone(const std::string& rule) : lock_(mutex()) { use(rule); }
  LibraryZone(const LibraryZone&) = delete;
  LibraryZone& operator=(const LibraryZone&) = delete;
  ~LibraryZone() { use(before_); }

  UtcOffset offset_at(std::int64_t utc) const {
    const std::time_t time = utc;
    std::tm parts{};
    localtime_r(&time, &parts);
    return UtcOffset(parts.tm_gmtoff / 60);
  }

 private:
  static std::mutex& mutex() {
    static std::mutex one;
    return one;
  }

  static void use(const std::optional<std::string>& rule) {
    rule ? setenv("TZ", rule->c_str(), 1) : unsetenv("TZ");
    tzset();
  }

  std::lock_guard<std::mutex> lock_;
  std::optional<std::string> before_ = environment_variable("TZ");
};

/// The system's file also has the past, and any change of law since this program was built.
std::string rule_for(const Place& place) {
  const fs::path file =
      fs::absolute(environment_variable("TZDIR").value_or("/usr/share/zoneinfo")) / place.name;
  std::error_code absent;
  return fs::is_regular_file(file, absent) ? ":" + file.string() : std::string(place.rule);
}

}  // namespace

TimeZone::Changes TimeZone::changes_by(const std::string& rule) {
  constexpr std::int64_t kStep = 7 * kSecondsInDay;
  constexpr std::int64_t kYear2100 = 4'102'444'800;
  const LibraryZone zone(rule);
  Changes changes = {{INT64_MIN, zone.offset_at(0)}};
  for (std::int64_t time = kStep; time < kYear2100; time += kStep) {
    const UtcOffset offset = zone.offset_at(time);
    if (offset == changes.rbegin()->second) continue;
    std::int64_t before = time - kStep;
    std::int64_t after = time;
    while (after - before > 1) {
      const std::int64_t middle = (before + after) / 2;
      (zone.offset_at(middle) == offset ? after : before) = middle;
    }
    changes[after] = offset;
  }
  return changes;
}

std::optional<TimeZone> TimeZone::of_place(std::string_view name) {
  static std::mutex mutex;
  static std::map<std::string, TimeZone> known;
  const std::lock_guard lock(mutex);
  const std::string wanted = lower_case(replace_all(name, " ", "_"));
  if (known.contains(wanted)) return known.at(wanted);
  for (const Place& place : kPlaces) {
    if (lower_case(place.name) != wanted) continue;
    TimeZone& zone = known[wanted];
    zone.place_ = place.name;
    zone.changes_ = std::make_shared<const Changes>(changes_by(rule_for(place)));
    return zone;
  }
  return std::nullopt;
}

std::optional<TimeZone> TimeZone::that_changed(std::int64_t earlier, UtcOffset from,
                                               std::int64_t later, UtcOffset to) {
  std::set<std::string_view> tried;
  for (const Place& place : kPlaces) {
    if (!contains(place.rule, ",") || !tried.insert(place.rule).second) continue;
    const auto fits = [&](const LibraryZone& zone) {
      return zone.offset_at(earlier) == from && zone.offset_at(later) == to;
    };
    if (fits(LibraryZone(rule_for(place)))) return of_place(place.name);
  }
  return std::nullopt;
}

std::string TimeZone::name() const {
  if (is_place()) return place_;
  const auto minutes = std::abs(fixed_.count());
  return minutes == 0 ? "UTC"
                      : fmt::format("{}{:02}:{:02}", fixed_.count() < 0 ? '-' : '+', minutes / 60,
                                    minutes % 60);
}

UtcOffset TimeZone::offset_at(std::int64_t utc) const {
  return is_place() ? std::prev(changes_->upper_bound(utc))->second : fixed_;
}

std::int64_t TimeZone::utc_of(std::int64_t on_clock) const {
  const UtcOffset before = offset_at(on_clock - kSecondsInDay);
  for (const UtcOffset offset : {before, offset_at(on_clock + kSecondsInDay)}) {
    const std::int64_t utc = on_clock - 60 * offset.count();
    if (offset_at(utc) == offset) return utc;
  }
  return on_clock - 60 * before.count();  // the clocks jumped over it
}

}  // namespace algograde
