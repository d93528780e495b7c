#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "harness/problem/model/answer_shape.hpp"

namespace algograde {

/// What to make of text around the answer in a program's output, such as "Enter n:".
enum class Prompts { reject, ignore };

/// Output that is no answer at all.
struct Unreadable {
  std::string reason;
};

/// The answer as a program prints it.
std::string format_answer(const AnswerShape& shape, const Answer& answer);

/// Reads a program's output. Any white space separates tokens.
std::variant<Answer, Unreadable> parse_answer(const AnswerShape& shape, const Instance& instance,
                                              std::string_view output, Prompts prompts);

/// Whether `output` is `expected` but for being rounded to too few digits.
bool is_rounded_off(std::string_view output, const Reals& expected);

}  // namespace algograde
