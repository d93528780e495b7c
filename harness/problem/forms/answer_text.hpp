#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "harness/problem/model/shape.hpp"

namespace algograde {

/// What to make of text around the answer in a program's output, such as "Enter n:".
enum class Prompts { reject, ignore };

/// Output that is no answer at all.
struct Unreadable {
  std::string reason;
};

/// Who wrote a text that should be an answer, for the words of a complaint.
enum class Author { program, file };

/// The answer as a program prints it.
std::string format_answer(const Type& type, const Answer& answer);

/// Reads the answer to an input.
std::variant<Answer, Unreadable> parse_answer(const Type& type, const InstanceShape& shape,
                                              const Instance& input, std::string_view output,
                                              Prompts prompts, Author author = Author::program);

/// Whether `output` is `expected` but for being rounded to too few digits.
bool is_rounded_off(std::string_view output, std::string_view expected);

}  // namespace algograde
