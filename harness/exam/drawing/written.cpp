#include "harness/exam/drawing/written.hpp"

#include <algorithm>
#include <cmath>

#include "harness/base/sheet/sheet.hpp"
#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

constexpr double kLargestSimpleNumber = 1e9;

std::string entry_text(const Data& entry) {
  return entry.is_integer() ? std::to_string(entry.integer())
         : entry.is_real()  ? write_number(entry.real())
                            : entry.text();
}

std::optional<double> read_fraction(std::string_view text) {
  const std::size_t bar = text.find('/');
  if (bar == std::string_view::npos) return parse_decimal(text);
  const auto top = parse_integer(trim(text.substr(0, bar)));
  const auto bottom = parse_integer(trim(text.substr(bar + 1)));
  if (!top || !bottom || *bottom <= 0) return std::nullopt;
  return static_cast<double>(*top) / static_cast<double>(*bottom);
}

Words split_entries(std::string_view text, std::string_view separators) {
  std::string spaced_out = replace_all(replace_all(text, "->", " "), "→", " ");
  for (char& c : spaced_out) {
    if (separators.find(c) != std::string_view::npos) c = ' ';
  }
  Words entries;
  for (std::string_view entry : split_words(spaced_out)) {
    if (entry.ends_with(',')) entry.remove_suffix(1);
    if (!entry.empty()) entries.emplace_back(entry);
  }
  return entries;
}

std::optional<Reals> numbers_from(const Words& entries) {
  Reals numbers;
  for (const std::string& entry : entries) {
    const auto number = read_written_number(entry);
    if (!number) return std::nullopt;
    numbers.push_back(*number);
  }
  return numbers;
}

bool says_none(std::string_view text) {
  const std::string word = lower_case(text);
  return word == "none" || word == "empty" || word == "∅";
}

bool is_whole_number(double number) {
  return number == std::round(number) && std::abs(number) < 1e15;
}

}  // namespace

std::string write_number(double number) {
  if (is_whole_number(number)) return std::to_string(std::llround(number));
  return to_two_places(number);
}

bool is_simple_number(double number) {
  return std::abs(number) < kLargestSimpleNumber &&
         std::abs(number * 100 - std::round(number * 100)) < 1e-5;
}

Items entries_of(const Answer& answer) {
  return answer.is_sequence() ? answer.items() : Items(1, answer);
}

std::string write_answer(const Answer& answer) {
  Words entries;
  for (const Data& entry : entries_of(answer)) entries.push_back(entry_text(entry));
  return entries.empty() ? "none" : join(entries, " ");
}

std::string plain_cell(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    // East Asian keyboards have a wide twin of each ASCII character.
    constexpr char32_t kWideOffset = U'！' - U'!';
    const CodePoint c = first_code_point(text).value_or(CodePoint{0, 1});
    if (c.value >= U'！' && c.value <= U'～') {
      plain += static_cast<char>(c.value - kWideOffset);
    } else {
      plain += text.substr(0, c.bytes);
    }
    text.remove_prefix(c.bytes);
  }
  for (const char* space : {"\u00A0", "\u202F", "\u2009", "\u3000"})
    plain = replace_all(plain, space, " ");
  for (const char* minus : {"\u2212", "\u2013"}) plain = replace_all(plain, minus, "-");
  for (const char* nothing : {"\u200B", "\uFEFF"}) plain = replace_all(plain, nothing, "");
  std::string_view kept = trim(plain);
  if (kept.starts_with("=\"") && kept.ends_with('"') && kept.size() > 2) {
    kept = kept.substr(2, kept.size() - 3);
  }
  if (kept.starts_with('\'')) kept.remove_prefix(1);
  return std::string(trim(kept));
}

std::optional<double> read_written_number(std::string_view text) {
  const std::string spelled =
      replace_all(replace_all(replace_all(text, "½", " 1/2"), "¼", " 1/4"), "¾", " 3/4");
  text = trim(spelled);
  if (const auto number = read_fraction(text)) return number;
  const std::size_t gap = text.find_first_of(" +", 1);
  if (gap == std::string_view::npos || !contains(text.substr(gap), "/")) return std::nullopt;
  const auto whole = parse_integer(text.substr(0, gap));
  const auto rest = read_fraction(trim(replace_all(text.substr(gap), "+", " ")));
  if (!whole || !rest || *rest < 0 || *rest >= 1) return std::nullopt;
  return static_cast<double>(*whole) + (text.starts_with('-') ? -*rest : *rest);
}

std::optional<double> read_grouped_number(std::string_view text) {
  const std::size_t first = text.find_first_of(",. '");
  if (first == std::string_view::npos || first == 0 || first > 3) return std::nullopt;
  std::string digits(text.substr(0, first));
  std::size_t at = first;
  for (; at + 4 <= text.size() && text[at] == text[first]; at += 4)
    digits += text.substr(at + 1, 3);
  const std::string_view decimals = text.substr(at);
  const bool ends_well = decimals.empty() || (decimals[0] != text[first] && !is_digit(decimals[0]));
  if (at == first || !ends_well || digits[0] == '0' || !parse_integer(digits)) return std::nullopt;
  return parse_decimal(digits.append(decimals));
}

Words read_written_words(std::string_view text) { return split_entries(text, ",;|()[]{}"); }

bool means_no_row(std::string_view entry) {
  return entry == "-" || entry == "-1" || says_none(entry) || lower_case(entry) == "root";
}

std::optional<Words> read_written_names(std::string_view text, const Words& names) {
  Words found;
  const auto add = [&](std::string_view entry) {
    const auto name = std::ranges::find(names, lower_case(entry), lower_case);
    if (name != names.end()) found.push_back(*name);
    return name != names.end();
  };
  for (const std::string& entry : read_written_words(text)) {
    if (means_no_row(entry)) {
      found.push_back(entry);
    } else if (!add(entry) && !std::ranges::all_of(entry, [&](char c) {
                 return is_letter(c) && add({&c, 1});
               })) {
      return std::nullopt;
    }
  }
  return found;
}

std::optional<Reals> read_written_numbers(std::string_view text, bool are_whole,
                                          std::size_t expected) {
  if (says_none(text)) return Reals{};
  if (!are_whole) {
    auto numbers = numbers_from(split_entries(text, ";|()[]{}"));
    if (numbers && numbers->size() == expected) return numbers;
  }
  auto numbers = numbers_from(read_written_words(text));
  if (numbers && are_whole && !std::ranges::all_of(*numbers, is_whole_number)) return std::nullopt;
  return numbers;
}

std::optional<Answer> read_written_answer(std::string_view text, const Type& type,
                                          std::size_t expected) {
  const Type& item = type.is_scalar() ? type : type.item();
  if (item.is(Type::Kind::text)) {
    return type.length.is_counted() && says_none(text) ? Words{} : read_written_words(text);
  }
  Words entries = read_written_words(text);
  if (item.allows_no_index) {
    for (std::string& entry : entries) {
      if (means_no_row(entry)) entry = "-1";
    }
  }
  const bool are_whole = !item.is(Type::Kind::real);
  const auto numbers = read_written_numbers(
      item.allows_no_index ? join(entries, " ") : std::string(text), are_whole, expected);
  if (!numbers) return std::nullopt;
  if (!are_whole) return *numbers;
  Integers whole;
  for (const double number : *numbers) whole.push_back(std::llround(number));
  // A program's layout has the count on a line of its own.
  const bool has_count_line = type.length.is_counted() && contains(text, "\n") && !whole.empty() &&
                              split_lines(text).size() == 2 &&
                              parse_integer(trim(split_lines(text)[0])) == std::ssize(whole) - 1;
  if (has_count_line) whole.erase(whole.begin());
  return whole;
}

}  // namespace algograde
