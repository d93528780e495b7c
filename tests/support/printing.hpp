#pragma once

#include <ostream>

#include "harness/problem/model/data.hpp"

namespace algograde {

/// For GoogleTest's and RapidCheck's messages.
inline std::ostream& operator<<(std::ostream& out, const Data& value) {
  if (value.is_integer()) return out << value.integer();
  if (value.is_real()) return out << value.real();
  if (!value.is_sequence()) return out << '"' << value.text() << '"';
  out << '[';
  for (std::size_t i = 0; i < value.size(); ++i) out << (i > 0 ? ", " : "") << value[i];
  return out << ']';
}

}  // namespace algograde
