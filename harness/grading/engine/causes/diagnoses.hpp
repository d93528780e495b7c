#pragma once

#include <optional>
#include <string>

#include "harness/grading/engine/causes/probes.hpp"
#include "harness/grading/engine/shrinking.hpp"

// Each of these looks for one mistake behind a shrunk failure, from how the submission behaves. No
// name is better than a wrong one, so any doubt gives none.

namespace algograde {

struct Finding {
  std::optional<Diagnosis> diagnosis;
  std::string remark;  ///< for the counterexample's reason
  /// The failures that it would cause too, if those are only some. Null if that is not known.
  FailureTest explains;
  bool depends_on_input = true;
};

/// What earlier failures have shown.
struct KnownFaults {
  FailureTest explain;          ///< whether one of them would cause a failure
  bool has_rare_fault = false;  ///< one has no name, and may show on any input
};

// ---- packages.cpp

std::optional<Finding> missing_module(const Examiner& examiner, const Failure& failure);
Diagnosis missing_package(const Spec& spec, const Toolchain& toolchain, const std::string& name);

// ---- rounding.cpp

std::optional<Finding> rounded_output(Examiner& examiner, Probes& probes, const Failure& failure);

// ---- wrong_method.cpp

/// One of the problem's wrong methods, or `index_base`.
std::optional<Finding> wrong_method(Examiner& examiner, Probes& probes, const Failure& failure);
/// A sentence if the answers are right under another convention, or wrong in one plain way.
std::string other_convention(Examiner& examiner, Probes& probes, const Failure& failure);

// ---- large_numbers.cpp

/// `int_overflow`, `small_infinity` or `float_precision`.
std::optional<Finding> fault_of_large_numbers(Examiner& examiner, Probes& probes,
                                              const Failure& failure, const KnownFaults& known);

// ---- overflow.cpp

bool passes_32_bits(const Problem& problem, const Failure& failure);

// ---- input_faults.cpp

/// For a failure that nearly all inputs of the least size give, and none of the next size.
std::optional<Finding> fault_at_least_size(Examiner& examiner, const Failure& failure);
/// A sentence if a program stops before the end of its input, or nothing.
std::string unread_input(Examiner& examiner, Probes& probes, const Failure& failure);

// ---- memory_faults.cpp

constexpr const char* kUninitialised = "uninitialised";

std::optional<Diagnosis> uninitialised_memory(Examiner& examiner, const Failure& failure);
/// For cases of which the last fails after the others, and passes alone.
Diagnosis diagnose_spoiled_case(Examiner& examiner, const Cases& cases, double cpu_seconds,
                                bool lost_marks);

}  // namespace algograde
