#pragma once

#include "harness/base/archive/zip_writer.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

/// An assignment with a copy of every file that it reads, each in its place relative to the others.
struct ShippedAssignment {
  Assignment assignment;
  std::string file;  ///< the name of the assignment file among `files`
  std::vector<ZipEntry> files;
};

/// From an assignment file, or from `problems` if that is empty. The copy is loaded once as a
/// proof. Throws InputError, also if a file is named by an absolute path.
ShippedAssignment ship_assignment(const std::string& assignment_file,
                                  const std::vector<std::string>& problems);

}  // namespace algograde
