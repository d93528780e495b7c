#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// A time as a platform writes it for people, in many languages: "Sunday, 3 February 2030, 10:00
/// AM", "Sonntag, 3. Februar 2030, 10:00", "2030年02月3日 星期日 10:00". Gives it as `parse_moment`
/// reads it, or nothing.
std::string written_time_in_digits(std::string_view text);

/// Whether the text has a year and a time of day, whatever its month is called.
bool has_written_time(std::string_view text);

}  // namespace algograde
