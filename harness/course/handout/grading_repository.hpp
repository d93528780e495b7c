#pragma once

#include "harness/course/handout/file_set.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

/// The YAML files on disk that the assignment's specs were read from.
std::vector<fs::path> spec_files_of(const Assignment& assignment);

/// The scripts that make `folder` a grading repository. `templates` is `instructor` or
/// `classroom50`. `assignment_file` must lie within it, as must the specs. If it is empty, one is
/// written that lists the problems.
FileSet make_grading_repository(const fs::path& folder, const Assignment& assignment,
                                const fs::path& assignment_file, const std::string& source,
                                const std::string& templates);

}  // namespace algograde
