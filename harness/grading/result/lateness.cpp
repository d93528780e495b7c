#include "harness/grading/result/lateness.hpp"

#include <fmt/format.h>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// A fixed offset says nothing of the end of summer time. But a hand-in time may show it, by the
/// offset to which a real place changed in between. Its day is then an hour longer.
TimeZone zone_meant(const Moment& due, const Moment& submitted) {
  const UtcOffset from = due.zone.offset_at(due.seconds);
  const UtcOffset to = submitted.zone.offset_at(submitted.seconds);
  if (due.zone.is_place() || from - to != std::chrono::hours(1)) return due.zone;
  return TimeZone::that_changed(due.seconds, from, submitted.seconds, to).value_or(due.zone);
}

double percent_off(std::int64_t days, const LateRule& rule) {
  if (days > rule.max_days.value_or(days)) return 100;
  return std::min(100.0, static_cast<double>(days) * rule.percent_per_day);
}

}  // namespace

std::int64_t days_late(const Moment& submitted, const Moment& due, const LateRule& rule) {
  Moment end = due;
  end.seconds += (due.had_seconds ? 0 : 59) + 60 * rule.grace_minutes;
  if (submitted <= end) return 0;
  end.zone = zone_meant(due, submitted);
  std::int64_t days = std::max<std::int64_t>((submitted.seconds - end.seconds) / 86'400, 1);
  while (submitted > end.later_by(std::chrono::days(days))) ++days;
  return days;
}

bool is_too_late(const std::optional<Moment>& submitted, const std::optional<Moment>& due,
                 const LateRule& rule) {
  return submitted && due && percent_off(days_late(*submitted, *due, rule), rule) >= 100;
}

void apply_late_rule(Result& result, const Moment& submitted, const std::optional<Moment>& due,
                     const LateRule& rule) {
  result.submitted_at = format_moment(submitted);
  const std::int64_t days = due ? days_late(submitted, *due, rule) : 0;
  if (days == 0) return;
  const double percent = percent_off(days, rule);
  result.adjustments.push_back({fmt::format("Late by {} (due {}): {}% off", counted(days, "day"),
                                            moment_on_clock(*due), to_decimal(percent)),
                                rounded_score(-result.score * percent / 100)});
  result.add_up();
}

}  // namespace algograde
