#pragma once

#include "harness/problem/spec/spec.hpp"
#include "harness/problem/spec/spec_files.hpp"

namespace algograde {

/// Whether some group of the document has `tests`.
bool names_tests(const Yaml& document);

/// From a group's `tests` and `filter`.
SuiteSpec read_suite(const Yaml& group, SpecFiles& files);

/// Checks what a spec with tests needs of its other keys, and sets those that are left out.
void settle_suite_keys(Spec& spec);

}  // namespace algograde
