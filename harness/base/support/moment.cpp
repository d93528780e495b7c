#include "harness/base/support/moment.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// Takes pieces off the front of a lower-case text, and remembers whether a needed one was absent.
struct TimeScanner {
  std::string_view rest;
  bool failed = false;
  bool saw_seconds = false;

  bool take(std::string_view word) { return take_prefix(rest, word); }

  void need(std::string_view word) { failed |= !take(word); }

  int number(std::size_t least_digits, std::size_t most_digits) {
    int value = 0;
    std::size_t digits = 0;
    for (; digits < most_digits && digits < rest.size() && is_digit(rest[digits]); ++digits) {
      value = value * 10 + (rest[digits] - '0');
    }
    rest.remove_prefix(digits);
    failed |= digits < least_digits;
    return value;
  }
};

std::chrono::sys_days scan_date(TimeScanner& in) {
  const std::chrono::year year(in.number(4, 4));
  const std::string_view separator = in.rest.starts_with('/') ? "/" : "-";
  in.need(separator);
  const std::chrono::month month(in.number(1, 2));
  in.need(separator);
  const std::chrono::year_month_day date(year, month, std::chrono::day(in.number(1, 2)));
  in.failed |= !date.ok();
  return in.failed ? std::chrono::sys_days() : std::chrono::sys_days(date);
}

std::chrono::seconds scan_time_of_day(TimeScanner& in) {
  int hour = in.number(1, 2);
  in.need(":");
  const int minute = in.number(2, 2);
  int second = 0;
  in.saw_seconds = in.take(":");
  if (in.saw_seconds) {
    second = in.number(2, 2);
    if (in.take(".") || in.take(",")) {
      in.number(1, 1);
      while (!in.rest.empty() && is_digit(in.rest[0])) in.rest.remove_prefix(1);
    }
  }
  in.rest = trim(in.rest);
  const bool is_place = in.rest.starts_with("america");
  if (const bool afternoon = in.take("pm"); afternoon || (!is_place && in.take("am"))) {
    in.failed |= hour < 1 || hour > 12;
    hour = hour % 12 + (afternoon ? 12 : 0);
  }
  const std::chrono::seconds time(hour * 3600 + minute * 60 + second);
  // 24:00 is the end of the day, and :60 a leap second.
  in.failed |= minute > 59 || second > 60 || time > std::chrono::hours(24);
  return time;
}

std::optional<UtcOffset> parse_utc_offset(std::string_view text) {
  const std::string lower = lower_case(trim(text));
  if (lower == "z" || lower == "utc" || lower == "gmt") return UtcOffset(0);
  TimeScanner in{lower};
  if (!in.take("utc")) in.take("gmt");
  const bool behind = in.take("-");
  if (!behind) in.need("+");
  const int hours = in.number(in.rest.size() == 3 ? 3 : 1, 2);  // "+130" could be read two ways
  const int minutes = in.take(":") || !in.rest.empty() ? in.number(2, 2) : 0;
  if (in.failed || !in.rest.empty() || hours > 14 || minutes > 59) return std::nullopt;
  return UtcOffset((hours * 60 + minutes) * (behind ? -1 : 1));
}

/// "2030-01-02", `between`, "03:04:05".
std::string date_and_time(std::int64_t seconds, char between) {
  const std::chrono::sys_seconds point{std::chrono::seconds(seconds)};
  const auto day = std::chrono::floor<std::chrono::days>(point);
  const std::chrono::year_month_day date(day);
  const std::int64_t time = (point - day).count();
  return fmt::format("{:04}-{:02}-{:02}{}{:02}:{:02}:{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     between, time / 3600, time / 60 % 60, time % 60);
}

std::int64_t on_clock(const Moment& moment) {
  return moment.seconds + 60 * moment.zone.offset_at(moment.seconds).count();
}

}  // namespace

Moment Moment::later_by(std::chrono::seconds length) const {
  const auto days = std::chrono::floor<std::chrono::days>(length);
  Moment later = *this;
  if (days.count() != 0)
    later.seconds = zone.utc_of(on_clock(*this) + std::chrono::seconds(days).count());
  later.seconds += (length - days).count();
  return later;
}

std::optional<TimeZone> parse_time_zone(std::string_view text) {
  if (const auto offset = parse_utc_offset(text)) return *offset;
  return TimeZone::of_place(trim(text));
}

std::optional<Moment> parse_moment(std::string_view text,
                                   const std::optional<TimeZone>& default_zone) {
  const std::string lower = lower_case(trim(text));
  TimeScanner in{lower};
  const std::chrono::sys_days day = scan_date(in);
  if (!in.take("t")) in.need(" ");
  in.rest = trim(in.rest);
  const std::chrono::seconds time = scan_time_of_day(in);
  const bool had_zone = !in.rest.empty();
  const auto zone = had_zone ? parse_time_zone(in.rest) : default_zone.value_or(TimeZone());
  if (in.failed || !zone) return std::nullopt;
  return Moment{zone->utc_of((day + time).time_since_epoch().count()), had_zone, in.saw_seconds,
                *zone};
}

std::string format_moment(const Moment& moment) { return date_and_time(moment.seconds, 'T') + "Z"; }

std::string moment_on_clock(const Moment& moment) {
  std::string text = date_and_time(on_clock(moment), ' ');
  if (!moment.had_seconds) text.resize(text.rfind(':'));
  return text + " " + moment.zone.name();
}

}  // namespace algograde
