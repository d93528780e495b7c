#pragma once

#include <string>

#include "harness/problem/model/type.hpp"

namespace algograde {

enum class Digits {
  exact,    ///< reals read back as they were
  readable  ///< up to 12 decimal places
};

/// The value in its type's layout. Every line ends in LF.
std::string write_text(const Type& type, const Data& value, Digits digits);

}  // namespace algograde
