#include "harness/grading/engine/patience.hpp"

#include <algorithm>
#include <cmath>

namespace algograde {
namespace {

constexpr double kShareOfTrial = 0.03;
constexpr double kShareAfterTimeout = 0.1;
constexpr double kFarPastLimit = 2;

}  // namespace

double Patience::Forecast::seconds_at(double other_extent) const {
  return seconds * std::pow(other_extent / extent, exponent);
}

void Patience::note_pass(double extent, double seconds) {
  slowest_ = std::max(slowest_, seconds);
  largest_ = std::max(largest_, extent);
  const bool refutes_forecast =
      forecast_ && extent > forecast_->extent && 10 * seconds < forecast_->seconds_at(extent);
  if (refutes_forecast) forecast_.reset();
}

void Patience::note_timeout(double extent, double limit) {
  // The work is taken to grow at least as the input does.
  if (!timeout_) timeout_ = {extent, limit, 1};
}

bool Patience::is_hopeless(double extent, double limit) const {
  if (forecast_ && forecast_->seconds_at(extent) > kFarPastLimit * limit) return true;
  if (!timeout_) return false;
  // If a larger case has passed, it was not the size that made the other slow.
  return largest_ == 0 || (largest_ < kFarPastLimit * timeout_->extent &&
                           timeout_->seconds_at(extent) >= kFarPastLimit * limit);
}

double Patience::deciding_limit(double extent, double largest_extent, double limit) const {
  if (is_hopeless(extent, limit))
    return std::min(limit, std::max(kShareOfTrial * limit, shortest_));
  if (!timeout_) return limit;
  const double expected = Forecast{largest_, slowest_, 2}.seconds_at(std::max(extent, largest_));
  const double by_passed_cases = std::max({kShareAfterTimeout * limit, shortest_, 10 * expected});
  // Tiny cases say little about a large one. But past this, the largest would be hopeless.
  const double by_largest_case = std::max(
      {kFarPastLimit * limit * extent / largest_extent, trial_limit(limit), 10 * slowest_});
  return std::min({limit, by_passed_cases, by_largest_case});
}

double Patience::trial_limit(double limit) const {
  return std::min(limit, std::max({kShareOfTrial * limit, shortest_, 3 * slowest_}));
}

double Patience::limit_for_hangs(double limit) const {
  return std::min(trial_limit(limit), std::max(shortest_, 3 * slowest_));
}

}  // namespace algograde
