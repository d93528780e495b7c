#pragma once

#include "harness/course/handout/file_set.hpp"
#include "harness/problem/spec/assignment.hpp"

namespace algograde {

struct HandoutOptions {
  std::string language;  ///< of the stubs; if empty, the first that each problem accepts
  std::string source;    ///< where students get algograde
  std::string seed;      ///< the public one that `check` uses, never the secret
  bool ships_reference = false;
};

/// All that students start from. Throws InputError, or ProblemFault if a reference fails.
FileSet make_handout(const Assignment& assignment, const HandoutOptions& options);

}  // namespace algograde
