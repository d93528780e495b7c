#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace algograde {

/// What a compiled Java class refers to.
struct ClassFile {
  struct Use {
    std::string name;       ///< "java.util.Arrays" or "java.util.Arrays.sort"
    std::int64_t line = 0;  ///< 0 where no instruction names it, as for a method reference
  };
  std::string source;  ///< the name of the file that it was compiled from
  std::vector<Use> uses;
};

/// `bytes` must be what javac wrote.
ClassFile read_class_file(std::string_view bytes);

}  // namespace algograde
