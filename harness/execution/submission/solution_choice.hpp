#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/base/support/files.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

struct SolutionChoice {
  std::optional<fs::path> file;
  std::string note;   ///< for the student, unless the choice was plain
  std::string doubt;  ///< for the instructor, where another file may have been meant
};

/// Nothing for a file that is too large.
using ReadSource = std::function<std::optional<SpecFile>(const fs::path&)>;

/// Which of the files solves `spec`. `all` is every problem being graded. With `is_pointed_at`, the
/// user has named the one file, which then needs no fitting name.
SolutionChoice choose_solution(const Spec& spec, const std::vector<const Spec*>& all,
                               const std::vector<fs::path>& files, bool is_pointed_at,
                               const ReadSource& read);

}  // namespace algograde
