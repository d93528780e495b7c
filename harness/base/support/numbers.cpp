#include "harness/base/support/numbers.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

namespace algograde {
namespace {

template <typename Number>
std::optional<Number> parse_whole_text(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

}  // namespace

std::string to_decimal(Int128 number) { return fmt::format("{}", number); }

std::string to_decimal(double number) {
  std::string text = fmt::format("{:.12f}", number);
  if (text.find('.') == std::string::npos) return text;  // nan or inf
  // A double holds 15 digits; places beyond them would show only its rounding.
  const std::size_t whole_digits = text.find('.');
  if (whole_digits > 3) {
    text = fmt::format("{:.{}f}", number, whole_digits < 14 ? 15 - whole_digits : 1);
  }
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string to_two_places(double number) { return to_decimal(std::round(number * 100) / 100); }

std::string with_commas(Int128 number) {
  std::string text = to_decimal(number);
  const std::size_t sign = number < 0 ? 1 : 0;
  for (std::size_t end = text.size(); end > sign + 3; end -= 3) text.insert(end - 3, ",");
  return text;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  return parse_whole_text<std::int64_t>(text);
}

std::optional<double> parse_real(std::string_view text) { return parse_whole_text<double>(text); }

}  // namespace algograde
