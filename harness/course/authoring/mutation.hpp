#pragma once

#include "harness/course/authoring/mutants.hpp"
#include "harness/course/authoring/validation.hpp"

namespace algograde {

struct MutationReport {
  std::string file;
  std::size_t caught = 0;
  std::size_t not_compiling = 0;
  std::vector<Survivor> survivors;
};

/// Grades every mutant. Throws InputError unless the solution itself gets full marks.
MutationReport mutate(const Spec& spec, const Sources& solution, const ValidationOptions& options);

}  // namespace algograde
