#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace algograde {

/// Wide enough for any value of any problem: a schedule's cost can pass 2^64.
using Int128 = __int128_t;

std::string to_decimal(Int128 number);

/// Up to 12 decimal places, without trailing zeros or an exponent: "33.5", "0.333333333333", "180".
std::string to_decimal(double number);

/// As people read a score or a hand-worked number: "33.33", "180".
std::string to_two_places(double number);

/// With thousands separators, for prose: "2,000,000".
std::string with_commas(Int128 number);

/// A decimal integer with an optional sign. "010" is ten.
std::optional<std::int64_t> parse_integer(std::string_view text);

/// A decimal or scientific number, whatever the locale. "nan" and "inf" are read too.
std::optional<double> parse_real(std::string_view text);

}  // namespace algograde
