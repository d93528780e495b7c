#include "harness/problem/model/literal.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "harness/base/support/json.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/model/linked_literal.hpp"

namespace algograde {

std::string literal_of(const Type& type, const Data& value, const LiteralSyntax& syntax) {
  if (type.is_linked) return linked_literal(type, value);
  if (type.is_bytes) return in_hex(value.text());
  if (type.is(Type::Kind::choice)) {
    std::string call = type.parts[value[0].integer()].name;
    for (std::size_t f = 1; f < value.size(); ++f)
      call += " " + literal_of(type.chosen(value).parts[f].type, value[f], syntax);
    return call;
  }
  if (type.is(Type::Kind::integer)) return std::to_string(value.integer());
  if (type.is(Type::Kind::boolean)) return std::string(syntax.truth.at(value.integer()));
  if (type.is(Type::Kind::real))
    return fmt::format(
        "{}{}", value.real(),
        contains(exact_decimal(value.real()), ".") || std::abs(value.real()) >= 1e16 ? "" : ".0");
  if (type.is(Type::Kind::text)) return std::string(trim(dump_json(value.text())));
  if (type.is(Type::Kind::optional)) {
    if (value.size() == 0) return std::string(syntax.absent);
    return replace_all(syntax.present, "{}", literal_of(type.item(), value[0], syntax));
  }
  const bool is_record = type.is(Type::Kind::record);
  Words items;
  for (std::size_t i = 0; i < value.size(); ++i)
    items.push_back(literal_of(type.parts[is_record ? i : 0].type, value[i], syntax));
  const std::string_view brackets = is_record ? syntax.record : syntax.list;
  return brackets[0] + join(items, ", ") + (brackets == "()" && items.size() == 1 ? "," : "") +
         brackets[1];
}

std::string in_hex(std::string_view bytes) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string text;
  for (const char byte : bytes) {
    const auto value = static_cast<unsigned char>(byte);
    text += {kDigits[value / 16], kDigits[value % 16], ' '};
  }
  if (!text.empty()) text.pop_back();
  return text;
}

std::optional<std::string> from_hex(std::string_view text) {
  std::string bytes;
  for (text = trim(text); !text.empty(); text = trim(text.substr(2))) {
    unsigned char byte = 0;
    if (text.size() < 2 ||
        std::from_chars(text.data(), text.data() + 2, byte, 16).ptr != text.data() + 2)
      return std::nullopt;
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

std::string exact_decimal(double number) {
  std::array<char, 400> digits;  // NOLINT: filled next, and no double needs more
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                       std::chars_format::fixed)
                             .ptr};
}

std::string alphabet_in_words(std::string_view alphabet) {
  constexpr std::size_t kShortestRange = 6;
  const auto is_in_range = [](char c) { return is_letter(c) || is_digit(c); };
  std::string words;
  for (std::size_t first = 0, end = 0; first < alphabet.size(); first = end) {
    for (end = first + 1; end < alphabet.size() && is_in_range(alphabet[first]) &&
                          is_in_range(alphabet[end]) && alphabet[end] == alphabet[end - 1] + 1;)
      ++end;
    if (end - first >= kShortestRange) {
      words += {alphabet[first], '-', alphabet[end - 1]};
    } else if (alphabet[first] != ' ') {
      words += alphabet.substr(first, end - first);
    }
  }
  return words + (contains(alphabet, " ") ? " and the space" : "");
}

std::string as_subject(const std::string& position) {
  if (position.empty()) return "Your answer";
  return (position.starts_with("entry ") ? "E" + position.substr(1) : "The part " + position) +
         " of your answer";
}

}  // namespace algograde
