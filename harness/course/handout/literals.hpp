#pragma once

#include "harness/problem/model/answer_shape.hpp"

namespace algograde {

/// A field or an answer as source code would have it: `[1, 4]`, `7`, `"abc"`.
std::string literal_of(const Field& field, const Column& column, std::string_view brackets = "[]");
std::string literal_of(const AnswerShape& shape, const Answer& answer,
                       std::string_view brackets = "[]");

}  // namespace algograde
