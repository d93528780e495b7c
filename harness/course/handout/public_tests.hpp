#pragma once

#include <string>
#include <vector>
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The files of the public groups' tests. Throws InputError if one also holds tests that students
/// may not see.
std::vector<SpecFile> public_test_files(const Spec& spec);

/// Within the handout.
inline std::string test_file_path(const Spec& spec, const SpecFile& file) {
  return "tests/" + spec.id + "/" + file.name;
}

}  // namespace algograde
