#include "harness/problem/forms/answer_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/in_words.hpp"
#include "harness/problem/forms/text_reader.hpp"
#include "harness/problem/forms/text_writer.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

/// A runaway program's output is refused before it is read, to keep the grader small.
constexpr std::size_t kMostTokens = 4'000'000;

std::size_t count_tokens(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!is_space(text[i]) && (i == 0 || is_space(text[i - 1]))) ++count;
  }
  return count;
}

/// Keeps of each line what follows its last prompt sign or word, and of all that the end.
std::string without_prompts(std::string_view output, const Type& type, const Scope& scope) {
  const bool has_words =
      type.holds([](const Type& part) { return part.is(Type::Kind::text) || !part.words.empty(); });
  std::vector<std::vector<std::string_view>> lines;
  std::int64_t tokens = 0;
  for (const std::string_view line : split_lines(output)) {
    std::vector<std::string_view> kept;
    for (const std::string_view token : split_words(line.substr(line.find_last_of(":?>=") + 1))) {
      kept.push_back(token);
      if (!has_words && !parse_real(token)) kept.clear();
    }
    tokens += std::ssize(kept);
    if (!kept.empty() || trim(line).empty()) lines.push_back(kept);
  }
  std::optional<std::int64_t> wanted;
  if (type.is_flat() && !type.holds([](const Type& part) { return part.is_line; }) &&
      !type.length.is_counted())
    wanted = type.is_scalar() ? 1 : scope.length(type.length);
  std::string text;
  for (const auto& line : lines) {
    for (const std::string_view token : line) {
      if (tokens-- <= wanted.value_or(INT64_MAX)) text.append(token).append(" ");
    }
    text += '\n';
  }
  return text;
}

/// Words a fault in an answer's text.
class Complaint {
 public:
  Complaint(std::string_view output, const Type& type, Author author)
      : output_(output),
        type_(type),
        author_(author),
        printed_(author == Author::program ? "Your program printed" : "It has") {}

  std::string about(const TextFault& fault) const {
    const std::string where = fault.position.empty() ? "" : " (" + fault.position + ")";
    if (fault.kind == TextFault::Kind::too_large) return printed_ + " far more than an answer.";
    if (trim(output_).empty()) return printed_ + " no answer.";
    switch (fault.kind) {
      case TextFault::Kind::bad_token:
        return about_token(*fault.type, fault.token);
      case TextFault::Kind::bad_length:
        return fmt::format("{} {} where a count belongs{}.", printed_, fault.found, where);
      case TextFault::Kind::wrong_count:
        return fmt::format("{} {} the count {}{}, but {} follow{}.",
                           author_ == Author::program ? "Your output" : "It",
                           where.empty() ? "starts with" : "has", fault.wanted, where,
                           counted(fault.found, "entry", "entries"), fault.found == 1 ? "s" : "");
      case TextFault::Kind::missing_constant:
        if (fault.token.empty()) break;
        return fmt::format("{} the line \"{}\", where \"{}\" is missing.", printed_,
                           excerpt(line_around(fault.token)), excerpt(fault.constant));
      case TextFault::Kind::extra_text:
        return about_extra(fault);
      default:
        break;
    }
    return fmt::format("{} too little: the output ends before {}.", printed_,
                       fault.position.empty() ? "the answer does" : fault.position);
  }

 private:
  std::string_view line_around(std::string_view token) const {
    const auto at = static_cast<std::size_t>(token.data() - output_.data());
    const std::size_t start = output_.rfind('\n', at) + 1;
    return trim(output_.substr(start, output_.find('\n', at) - start));
  }

  std::string extra_text(std::string_view token) const {
    return fmt::format(
        "{} extra text: \"{}\".{}", printed_, excerpt(line_around(token)),
        author_ == Author::program
            ? " Print the answer alone; prompts and debug lines can go to standard error."
            : "");
  }

  std::string about_extra(const TextFault& fault) const {
    if (!type_.is_scalar() || !type_.layout.empty() || type_.is_line)
      return extra_text(fault.token);
    for (const std::string_view token : split_words(output_)) {
      if (std::ranges::any_of(token, is_letter)) return extra_text(token);
    }
    return fmt::format("{} has {} entries; it should have 1.",
                       author_ == Author::program ? "Your answer" : "It",
                       with_commas(fault.found + 1));
  }

  std::string about_token(const Type& type, std::string_view token) const {
    const std::string shown = excerpt(token);
    if (!type.is_number())
      return fmt::format("{} \"{}\", which is not {}.", printed_, shown, form_in_words(type));
    if (type.is(Type::Kind::boolean))
      return fmt::format("{} \"{}\" where {} or {} belongs.", printed_, shown, type.words[1],
                         type.words[0]);
    if (parse_real(token))
      return fmt::format("{} {} where a whole number of at most 64 bits belongs.", printed_, shown);
    if (std::ranges::none_of(token, is_letter) && std::ranges::any_of(token, is_digit)) {
      return fmt::format(
          "{} \"{}\" where a number belongs. Separate numbers by white space alone, and write "
          "decimals with a point.",
          printed_, shown);
    }
    if (trim(output_) != token) return extra_text(token);
    return fmt::format(
        "{} \"{}\" where a number belongs.{}", printed_, shown,
        token == "None" ? " In Python, a function with no `return` gives None." : "");
  }

  std::string_view output_;
  const Type& type_;
  Author author_;
  std::string printed_;
};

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

std::string format_answer(const Type& type, const Answer& answer) {
  if (type.is_verbatim) return answer.text();
  const bool needs_all_digits =
      type.holds([](const Type& part) { return part.has_exact_decimals; });
  return write_text(type, answer, needs_all_digits ? Digits::exact : Digits::readable);
}

std::variant<Answer, Unreadable> parse_answer(const Type& type, const InstanceShape& shape,
                                              const Instance& input, std::string_view output,
                                              Prompts prompts, Author author) {
  if (type.is_verbatim) return Answer(std::string(output));
  if (output.size() > kMostTokens && count_tokens(output) > kMostTokens)
    return Unreadable{Complaint(output, type, author).about({.kind = TextFault::Kind::too_large})};
  ReadingRules rules;
  for (const Instance& instance : shape.split(input))
    rules.instances.push_back(Scope::of(shape.one(), instance));
  const std::string cleaned =
      prompts == Prompts::ignore ? without_prompts(output, type, rules.instances[0]) : "";
  if (prompts == Prompts::ignore) output = cleaned;

  auto read = read_text(type, output, rules);
  if (auto* answer = std::get_if<Answer>(&read)) return std::move(*answer);
  // Some programs leave an empty line between the parts of an answer.
  rules.skips_blank_lines = true;
  if (auto again = read_text(type, output, rules); std::holds_alternative<Answer>(again))
    return std::get<Answer>(std::move(again));
  return Unreadable{Complaint(output, type, author).about(std::get<TextFault>(read))};
}

bool is_rounded_off(std::string_view output, std::string_view expected) {
  return std::ranges::equal(
      split_words(output), split_words(expected),
      [](std::string_view given, std::string_view right) {
        const auto printed = parse_real(given);
        const auto exact = parse_real(right);
        return given == right ||
               (printed && exact &&
                std::abs(*printed - *exact) < last_digit_of(given).value_or(0) + 1e-15);
      });
}

}  // namespace algograde
