#include "harness/grading/engine/growth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace algograde {
namespace {

/// By how much an exponent must pass the allowed one. A further log n adds about 0.1 at these
/// sizes, and 0.2 at n = 256. Caches and garbage collection add more to times.
struct Rule {
  double over_two_doublings;
  /// One steep step alone is a table that doubled, or a switch to another method.
  double over_each_doubling;
  /// Outgrowing the processor's caches is steep too, but only for a while.
  double over_four_doublings;
  std::size_t least_sizes;
  double least_work;  ///< below this, nothing is too slow
};
constexpr double kAnyMargin = -HUGE_VAL;
constexpr Rule kForSteps{0.4, 0.2, kAnyMargin, 3, 1e6};
constexpr Rule kForSeconds{0.65, 0.325, 0.4, 3, 0.4};
/// Shifting an array is so quick that it stays below that floor, but it is plainly quadratic.
constexpr Rule kForShortTimes{0.75, 0.55, 0.5, 5, kLeastSeconds};
/// At this length one lucky or noisy size is no reason to wait for the next.
constexpr Rule kForLongTimes{0.4, kAnyMargin, 0.6, 5, kEnoughSeconds};
/// Moving an entry of a list costs far less than a step.
constexpr Rule kForMoves{0.6, 0.4, kAnyMargin, 3, 1e7};
/// Each call to an object has the driver's own cost, so single doublings of a slow class are only
/// just steep, and noise can hide one. Over four of them it cannot.
constexpr Rule kForTimedCalls{0.4, kAnyMargin, 0.5, 5, 0.4};

/// Takes off the steps at the smallest size: a large fixed cost would hide the growth of the rest.
Growth::Series without_fixed_cost(Growth::Series series) {
  const double fixed = series.work.size() >= 6 ? series.work[0] : 0;
  for (double& work : series.work) work = std::max(work - fixed, 1.0);
  return series;
}

double exponent_between(const Growth::Series& series, std::size_t from, std::size_t to) {
  return std::log(series.work[to] / series.work[from]) /
         std::log(static_cast<double>(series.sizes[to]) / static_cast<double>(series.sizes[from]));
}

std::optional<double> excess_by(const Rule& rule, const Growth::Series& series, double allowed) {
  if (series.work.size() < rule.least_sizes) return std::nullopt;
  const std::size_t last = series.work.size() - 1;
  if (series.work[last] < rule.least_work || series.work[last - 2] <= 0) return std::nullopt;
  const auto excess = [&](std::size_t from, std::size_t to) {
    return exponent_between(series, from, to) - allowed;
  };
  const bool is_steep =
      excess(last - 2, last) > rule.over_two_doublings &&
      std::min(excess(last - 2, last - 1), excess(last - 1, last)) > rule.over_each_doubling &&
      (last < 4 || excess(last - 4, last) > rule.over_four_doublings);
  return is_steep ? std::optional(exponent_between(series, last - 2, last)) : std::nullopt;
}

/// Whether a timed series fails, or might if one of its times were not as long.
bool may_be_too_steep(const Growth::Series& series, double allowed) {
  constexpr double kMargin = 0.3;
  if (series.work.size() < 3 || series.work.back() < kLeastSeconds) return false;
  const std::size_t last = series.work.size() - 1;
  return exponent_between(series, last - 2, last) > allowed + kMargin ||
         (last >= 4 && exponent_between(series, last - 4, last) > allowed + kMargin);
}

}  // namespace

std::optional<double> excessive_exponent(const Growth::Series& measured, double allowed,
                                         Work work) {
  // Times are too noisy to subtract.
  if (work == Work::steps) return excess_by(kForSteps, without_fixed_cost(measured), allowed);
  if (work == Work::moves) return excess_by(kForMoves, measured, allowed);
  auto exponent = excess_by(kForSeconds, measured, allowed);
  if (!exponent) exponent = excess_by(kForShortTimes, measured, allowed);
  if (!exponent) exponent = excess_by(kForLongTimes, measured, allowed);
  return exponent || work == Work::seconds ? exponent
                                           : excess_by(kForTimedCalls, measured, allowed);
}

bool looks_steep(const Growth::Series& timed, double allowed) {
  constexpr double kMargin = 0.4;
  constexpr double kSeconds = 0.025;
  const std::size_t last = timed.work.size() - 1;
  return timed.work.size() >= 2 && timed.work[last] > kSeconds &&
         exponent_between(timed, last - 1, last) > allowed + kMargin;
}

bool is_in_doubt(Growth::Series timed, double allowed) {
  if (!may_be_too_steep(timed, allowed)) return false;
  // The clock counts only the process's own time, which other work raises by half at most.
  timed.work.back() /= 1.5;
  return timed.work.back() < kEnoughSeconds || !excessive_exponent(timed, allowed, Work::seconds);
}

std::string power_in_words(const std::string& variable, double exponent, double allowed) {
  const double whole = std::round(exponent);
  if (exponent > 4.6) return "an exponential, or a high power of " + variable;
  if (whole <= allowed || whole < 2 || std::abs(exponent - whole) > 0.35) {
    return fmt::format("{}^{:.1f}", variable, exponent);
  }
  return variable + (whole == 2 ? "²" : whole == 3 ? "³" : "⁴");
}

}  // namespace algograde
