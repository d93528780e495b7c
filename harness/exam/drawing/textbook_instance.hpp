#pragma once

#include <optional>

#include "harness/problem/spec/spec.hpp"

namespace algograde {

struct TextbookInstance {
  std::string text;  ///< in the problem's own layout
  IndexBase notation;
};

/// Reads one column of weights as a textbook gives it: "A 3 B 2", "a: 0.25, b: 0.75" or "2 0.25
/// 0.75". Nothing for any other problem, or for text that has neither names nor decimals.
std::optional<TextbookInstance> read_textbook_instance(const Spec& spec, std::string_view text);

}  // namespace algograde
