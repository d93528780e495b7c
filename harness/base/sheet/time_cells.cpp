#include "harness/base/sheet/time_cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "harness/base/sheet/sheet.hpp"
#include "harness/base/sheet/written_time.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

std::optional<double> seconds_in_unit(std::string unit) {
  static const std::map<std::string, double> units = {
      {"w", 604800}, {"week", 604800}, {"d", 86400}, {"day", 86400}, {"h", 3600},
      {"hr", 3600},  {"hour", 3600},   {"m", 60},    {"min", 60},    {"minute", 60}};
  if (unit.size() > 2 && unit.ends_with('s')) unit.pop_back();
  const auto found = units.find(unit);
  return found == units.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::optional<Moment> parse_time_cell(std::string_view text, const std::optional<TimeZone>& zone) {
  if (auto moment = parse_moment(text, zone)) return moment;
  if (auto moment = parse_moment(written_time_in_digits(text), zone)) return moment;
  const std::string_view date = text.substr(0, text.find(' '));
  const std::string spaced = replace_all(replace_all(date, ".", " "), "/", " ");
  const std::vector<std::string_view> parts = split_words(spaced);
  if (parts.size() != 3) return std::nullopt;
  const auto reading = [&](std::string_view month, std::string_view day) {
    return parse_moment(fmt::format("{}-{}-{}{}", parts[2], month, day, text.substr(date.size())),
                        zone);
  };
  const std::optional<Moment> day_first = reading(parts[1], parts[0]);
  const std::optional<Moment> month_first = reading(parts[0], parts[1]);
  if (contains(date, ".") || !month_first) return day_first;
  return !day_first || day_first == month_first ? month_first : std::nullopt;
}

std::optional<std::chrono::seconds> parse_length_cell(std::string_view text) {
  const std::string lower = replace_all(replace_all(lower_case(text), "\u00A0", ""), " ", "");
  if (lower.empty()) return std::nullopt;
  double total = 0;
  for (std::string_view rest = lower; !rest.empty();) {
    const std::string_view::iterator unit = std::ranges::find_if(rest, is_letter);
    const std::string_view::iterator end = std::find_if_not(unit, rest.end(), is_letter);
    const std::optional<double> count = parse_decimal({rest.begin(), unit});
    const std::optional<double> seconds = seconds_in_unit({unit, end});
    if (!count || !seconds || *count < 0 || *count > 1e6) return std::nullopt;
    total += *count * *seconds;
    rest = {end, rest.end()};
  }
  return std::chrono::seconds(std::llround(total));
}

}  // namespace algograde
