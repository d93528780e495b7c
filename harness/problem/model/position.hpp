#pragma once

#include <string>
#include <string_view>

namespace algograde {

/// Where a walk is within a value. Its words are put together only when a message needs them.
struct Position {
  const Position* outer = nullptr;
  std::string_view field;  ///< empty for an item of a list
  std::size_t row = 0;
  bool is_instance = false;  ///< the item is one of several instances, or its answer

  Position at(std::string_view name) const { return {this, name}; }
  Position at(std::size_t index, bool is_an_instance = false) const {
    return {this, {}, index, is_an_instance};
  }

  /// "n", "entry 2 of weights", "x of entry 3 of points"
  std::string words() const {
    if (is_instance) return "instance " + std::to_string(row + 1);
    if (outer == nullptr) return std::string(field);
    const std::string own = field.empty() ? "entry " + std::to_string(row + 1) : std::string(field);
    const std::string rest = outer->words();
    return rest.empty() ? own : own + " of " + rest;
  }
};

}  // namespace algograde
