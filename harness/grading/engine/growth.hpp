#pragma once

#include <optional>
#include <string>

#include "harness/grading/result/result.hpp"

// The rules that judge a measured series. growth_runner.cpp does the measuring.

namespace algograde {

/// Past these, larger sizes tell nothing new.
inline constexpr double kEnoughSteps = 5e7;
inline constexpr double kEnoughSeconds = 1;
/// Below this, no time is too slow.
inline constexpr double kLeastSeconds = 0.08;

/// What a series counts.
enum class Work { steps, moves, seconds, seconds_of_calls };

/// The exponent of the series' last two steps in size, if the work there is large enough to judge
/// and grows clearly faster than `allowed`.
std::optional<double> excessive_exponent(const Growth::Series& measured, double allowed, Work work);

/// Whether the last doubling makes larger sizes worth their time.
bool looks_steep(const Growth::Series& timed, double allowed);

/// Whether a busy machine could have changed the verdict.
bool is_in_doubt(Growth::Series timed, double allowed);

/// Such as "n²".
std::string power_in_words(const std::string& variable, double exponent, double allowed);

}  // namespace algograde
