#include "harness/grading/result/lateness.hpp"

#include <fmt/core.h>

#include "harness/base/support/text.hpp"

namespace algograde {

void apply_late_rule(Result& result, Moment submitted, std::optional<Moment> due,
                     const LateRule& rule) {
  constexpr std::int64_t kDay = 86'400;
  result.submitted_at = format_moment(submitted);
  if (!due) return;
  const std::int64_t late = submitted.seconds - due->seconds - 60 * rule.grace_minutes;
  if (late <= 0) return;
  const std::int64_t days = (late + kDay - 1) / kDay;
  const double percent = days > rule.max_days.value_or(days)
                             ? 100
                             : std::min(100.0, static_cast<double>(days) * rule.percent_per_day);
  result.adjustments.push_back({fmt::format("Late by {} (due {}): {}% off", counted(days, "day"),
                                            format_moment(*due), to_decimal(percent)),
                                rounded_score(-result.score * percent / 100)});
  result.add_up();
}

}  // namespace algograde
