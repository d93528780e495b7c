#pragma once

#include <array>
#include <string>
#include <string_view>

#include <optional>
#include "harness/problem/model/type.hpp"

namespace algograde {

/// How a language writes values down. The default is Python's way, which also serves in prose.
struct LiteralSyntax {
  std::string_view list = "[]";
  std::string_view record = "()";
  std::string_view absent = "None";
  std::string_view present = "{}";  ///< around the value
  std::array<std::string_view, 2> truth = {"False", "True"};
};

/// `[1, 4]`, `7`, `"abc"`, `[(0.5, 2.0)]`
std::string literal_of(const Type& type, const Data& value, const LiteralSyntax& syntax = {});

/// "00 61 ff"
std::string in_hex(std::string_view bytes);
/// Also takes capitals, and pairs with no space between them.
std::optional<std::string> from_hex(std::string_view text);

/// The fewest digits that read back as the same number, with no exponent.
std::string exact_decimal(double number);
/// With ranges, as in "a-z and the space".
std::string alphabet_in_words(std::string_view alphabet);
/// "Your answer", or from "entry 2": "Entry 2 of your answer".
std::string as_subject(const std::string& position);

}  // namespace algograde
