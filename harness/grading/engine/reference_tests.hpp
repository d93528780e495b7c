#pragma once

#include <cstdint>
#include <string>
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The tests of one file that some group selects, once the spec's reference has passed each of them
/// under this seed. So a student's build has no say in which tests there are, and a test that is
/// itself wrong costs nobody marks. Throws ProblemFault.
Words tests_passed_by_reference(const Spec& spec, const std::string& file, std::uint64_t seed);

/// Throws InputError.
[[noreturn]] void refuse_group_without_tests(const GroupSpec& group);

}  // namespace algograde
