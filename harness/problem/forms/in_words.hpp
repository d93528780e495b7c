#pragma once

#include <string>

#include "harness/problem/model/answer.hpp"
#include "harness/problem/model/shape.hpp"

namespace algograde {

// A type in words, for a statement. All are Markdown.

/// What the numbers and lists of one field may be: "`n` integers, each from 0 to 9".
std::string limits_in_words(const Type& type, const InstanceShape& shape);

/// What a graph's rules promise, and what they do not, in sentences.
std::string graph_in_words(const Graph& graph);

/// The lines of a type's text form, one phrase each: "a line with `n` and `k`". Those that belong
/// to the phrase before them are indented.
Words layout_in_words(const Type& type, const InstanceShape& shape, const std::string& name);

/// A value without limits, as an answer has it: "a count, and then that many indices".
std::string answer_in_words(const Type& type, const InstanceShape& shape);

/// How a choice, bytes or linked nodes are written, for a text that is not in that form.
std::string form_in_words(const Type& type);

/// "within 0.0001 of the right value, absolute or relative"
std::string tolerance_in_words(Tolerance tolerance);

}  // namespace algograde
