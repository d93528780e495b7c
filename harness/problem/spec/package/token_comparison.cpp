#include "harness/problem/spec/package/token_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// In decimal only: `nan`, `inf` and `0x10` are words.
std::optional<double> decimal_number(std::string_view token) {
  if (token.find_first_not_of("0123456789+-.eE") != std::string_view::npos) return std::nullopt;
  // Unlike `parse_real`, this reads a number that is too small for a double as 0.
  const std::string text(token);
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  return !text.empty() && *end == '\0' && std::isfinite(number) ? std::optional(number)
                                                                : std::nullopt;
}

/// Takes the white space, or the token, that `text` starts with.
std::string_view take_run(std::string_view& text, bool of_space) {
  const std::string_view run(
      text.begin(), std::ranges::find_if(text, [&](char c) { return is_space(c) != of_space; }));
  text.remove_prefix(run.size());
  return run;
}

}  // namespace

TokenComparison::TokenComparison(const Words& flags, const std::string& place) {
  const Words known = {"case_sensitive", "space_change_sensitive", "float_tolerance",
                       "float_absolute_tolerance", "float_relative_tolerance"};
  for (std::size_t at = 0; at < flags.size(); ++at) {
    const std::string& flag = flags[at];
    if (std::ranges::count(known, flag) == 0)
      throw InputError(
          fmt::format("{}: the default validator has no flag `{}`; the nearest is `{}`", place,
                      excerpt(flag), nearest(flag, known).value_or("")));
    minds_case_ |= flag == "case_sensitive";
    minds_space_ |= flag == "space_change_sensitive";
    if (!flag.starts_with("float_")) continue;
    const auto tolerance = ++at < flags.size() ? decimal_number(flags[at]) : std::nullopt;
    if (!tolerance || *tolerance < 0)
      throw InputError(fmt::format("{}: `{}` needs a number after it", place, flag));
    if (flag != "float_relative_tolerance") absolute_ = tolerance;
    if (flag != "float_absolute_tolerance") relative_ = tolerance;
  }
}

bool TokenComparison::accepts(std::string_view given, std::string_view right) const {
  if (given == right) return true;
  const auto exact = absolute_ || relative_ ? decimal_number(right) : std::nullopt;
  if (!exact) return !minds_case_ && lower_case(given) == lower_case(right);
  const std::optional<double> number = decimal_number(given);
  return number && std::abs(*number - *exact) <=
                       std::max(absolute_.value_or(0), relative_.value_or(0) * std::abs(*exact));
}

std::optional<std::string> TokenComparison::difference(std::string_view output,
                                                       std::string_view answer) const {
  for (std::ptrdiff_t line = 1;;) {
    const std::string_view space = take_run(output, true);
    const bool is_same_space = take_run(answer, true) == space;
    const std::string_view given = take_run(output, false);
    const std::string_view right = take_run(answer, false);
    if (given.empty() && !right.empty())
      return fmt::format("Your output ends where the answer goes on with \"{}\".", excerpt(right));
    if (minds_space_ && !is_same_space)
      return fmt::format(
          "In line {}, your spaces or line ends differ from the answer's, and here they count.",
          line);
    line += std::ranges::count(space, '\n');
    if (given.empty()) return std::nullopt;
    if (right.empty())
      return fmt::format("In line {}, you print \"{}\" after the end of the answer.", line,
                         excerpt(given));
    if (!accepts(given, right))
      return fmt::format("In line {}, you print \"{}\" where \"{}\" belongs.", line, excerpt(given),
                         excerpt(right));
  }
}

}  // namespace algograde
