#pragma once

#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Reads what knows the right answers: a compiled-in `oracle`, or a `reference` with its `checker`
/// and `wrong_methods`. The instance and the answer must have been read already.
void read_solutions(Spec& spec, SpecFiles& files);

/// From `goal` and `objective`.
void read_goal(const Yaml& document, Spec& spec);

/// Reads `generator` and `valid`.
void read_case_sources(Spec& spec, SpecFiles& files);

}  // namespace algograde
