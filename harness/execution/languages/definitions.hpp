#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "harness/execution/languages/source_text.hpp"

namespace algograde {

/// A function or a class, as a rough reading of the source finds it. It may miss one.
struct Definition {
  std::string name;
  std::int64_t line = 0;
  bool is_class = false;
  bool is_static = false;
  std::string inside;  ///< such as "the class Solution"; empty at the top level
  /// Types as they are written, without `const`, `&` and `std::`. Empty in Python.
  std::string result;
  std::vector<std::string> parameters;
};

std::vector<Definition> definitions_in(std::string_view source, Comments comments);

}  // namespace algograde
