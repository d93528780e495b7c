#include "harness/problem/model/answer_text.hpp"

#include <fmt/core.h>

#include <cmath>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

/// A runaway program's output is refused before it is split, to keep the grader small.
constexpr std::size_t kMostTokens = 2'000'000;

std::string item_text(std::int64_t number) { return std::to_string(number); }
std::string item_text(double number) { return to_decimal(number); }
std::string item_text(const std::string& word) { return word.empty() ? "\"\"" : word; }

/// "8.0" is 8, as a language that has only one kind of number prints it.
std::optional<std::int64_t> parse_whole_number(std::string_view token) {
  const std::size_t point = token.find('.');
  if (point != std::string_view::npos &&
      token.find_first_not_of('0', point + 1) == std::string_view::npos) {
    token = token.substr(0, point);
  }
  return parse_integer(token);
}

std::size_t count_tokens(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!is_space(text[i]) && (i == 0 || is_space(text[i - 1]))) ++count;
  }
  return count;
}

/// Keeps of each line what follows its last prompt sign or word, and of all that the end.
std::vector<std::string_view> tokens_after_prompts(std::string_view output, ItemType item,
                                                   std::optional<std::size_t> wanted) {
  std::vector<std::string_view> kept;
  for (std::string_view line : split_lines(output)) {
    line.remove_prefix(line.find_last_of(":?>=") + 1);
    const std::size_t line_start = kept.size();
    for (const std::string_view token : split_words(line)) {
      if (item == ItemType::word || parse_real(token)) {
        kept.push_back(token);
      } else {
        kept.resize(line_start);
      }
    }
  }
  if (wanted && kept.size() > *wanted)
    kept.erase(kept.begin(), kept.end() - static_cast<long>(*wanted));
  return kept;
}

std::string_view line_around(std::string_view output, std::string_view token) {
  const auto at = static_cast<std::size_t>(token.data() - output.data());
  const std::size_t start = output.rfind('\n', at) + 1;
  return trim(output.substr(start, output.find('\n', at) - start));
}

Unreadable extra_text(std::string_view line) {
  return {
      fmt::format("Your program printed extra text: \"{}\". Print the answer alone; prompts and "
                  "debug lines can go to standard error.",
                  excerpt(line))};
}

Unreadable not_a_number(std::string_view output, std::string_view token) {
  const std::string shown = excerpt(token);
  if (parse_real(token)) {
    return {fmt::format("Your program printed {} where a whole number of at most 64 bits belongs.",
                        shown)};
  }
  if (std::ranges::none_of(token, is_letter) && std::ranges::any_of(token, is_digit)) {
    return {
        fmt::format("Your program printed \"{}\" where a number belongs. Separate numbers by "
                    "white space alone, and write decimals with a point.",
                    shown)};
  }
  return extra_text(line_around(output, token));
}

/// The place value of the last digit printed, if the token has decimals or an exponent.
std::optional<double> last_digit_of(std::string_view token) {
  const std::size_t exponent_at = std::min(token.find_first_of("eE"), token.size());
  const std::size_t point = token.find('.');
  if (point == std::string_view::npos) {
    // iostream's six digits leave no decimals from 100000 on.
    return token.size() >= 6 && exponent_at == token.size() ? std::optional(1.0) : std::nullopt;
  }
  const auto exponent = parse_integer(token.substr(std::min(exponent_at + 1, token.size())));
  return std::pow(10.0, static_cast<double>(exponent.value_or(0)) -
                            static_cast<double>(exponent_at - point - 1));
}

}  // namespace

std::string format_answer(const AnswerShape& shape, const Answer& answer) {
  std::string text = shape.is_counted() ? std::to_string(size_of(answer)) + "\n" : "";
  std::visit(
      [&](const auto& items) {
        for (std::size_t i = 0; i < items.size(); ++i) {
          text.append(i > 0 ? " " : "").append(item_text(items[i]));
        }
      },
      answer);
  return text + "\n";
}

std::variant<Answer, Unreadable> parse_answer(const AnswerShape& shape, const Instance& instance,
                                              std::string_view output, Prompts prompts) {
  if (count_tokens(output) > kMostTokens) {
    return Unreadable{"Your program printed far more than an answer."};
  }
  const std::optional<std::size_t> wanted = shape.size_for(instance);
  const std::vector<std::string_view> tokens =
      prompts == Prompts::ignore ? tokens_after_prompts(output, shape.item, wanted)
                                 : split_words(output);
  if (tokens.empty() && wanted != 0) return Unreadable{"Your program printed no answer."};

  Answer answer = shape.empty();
  for (std::size_t i = shape.is_counted() ? 1 : 0; i < tokens.size(); ++i) {
    if (auto* words = std::get_if<Words>(&answer)) {
      words->emplace_back(tokens[i]);
    } else if (auto* reals = std::get_if<Reals>(&answer)) {
      const auto number = parse_real(tokens[i]);
      if (!number) return not_a_number(output, tokens[i]);
      reals->push_back(*number);
    } else {
      const auto number = parse_whole_number(tokens[i]);
      if (!number) return not_a_number(output, tokens[i]);
      std::get<Integers>(answer).push_back(*number);
    }
  }
  if (shape.is_counted()) {
    const auto count = parse_whole_number(tokens[0]);
    if (!count) return not_a_number(output, tokens[0]);
    if (*count != std::ssize(tokens) - 1) {
      return Unreadable{fmt::format("Your output starts with the count {}, but {} follow{}.",
                                    *count, counted(tokens.size() - 1, "entry", "entries"),
                                    tokens.size() == 2 ? "s" : "")};
    }
  }
  if (shape.item == ItemType::word && wanted && tokens.size() > *wanted) {
    const auto prose = std::ranges::find_if(
        tokens, [](std::string_view token) { return std::ranges::any_of(token, is_letter); });
    if (prose != tokens.end()) return extra_text(line_around(output, *prose));
  }
  return answer;
}

bool is_rounded_off(std::string_view output, const Reals& expected) {
  const std::vector<std::string_view> tokens = split_words(output);
  if (tokens.size() != expected.size()) return false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const auto printed = parse_real(tokens[i]);
    const double slack = last_digit_of(tokens[i]).value_or(0) + 1e-15;
    if (!printed || !(std::abs(*printed - expected[i]) < slack)) return false;
  }
  return true;
}

}  // namespace algograde
