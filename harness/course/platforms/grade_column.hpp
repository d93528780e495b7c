#pragma once

#include <optional>
#include <string>

#include "harness/course/platforms/platform.hpp"

namespace algograde {

struct ChosenColumn {
  Platform platform;  ///< all empty for a sheet that is no platform's export
  std::size_t index = 0;
  std::optional<double> maximum;
  char decimal_mark = '.';
};

/// The column that `title` names, whole or without the platform's id and points; with no title,
/// the only one that takes grades. Throws an InputError that lists the candidates.
ChosenColumn choose_grade_column(const Sheet& sheet, const std::string& title);

}  // namespace algograde
