#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/grading/engine/causes/diagnoses.hpp"
#include "harness/problem/model/numbers_in.hpp"

namespace algograde {

constexpr Int128 kLargestInt = INT32_MAX;

/// The first number in which a legal answer differs from the right one.
struct NumberGap {
  long double given = 0;
  long double right = 0;

  /// The difference, as a share of the right number.
  long double share() const;
};

struct NumberTrial {
  Case tried;
  bool fails = false;  ///< by a wrong answer or a crash, and not by rounding
  std::optional<NumberGap> gap;
};

/// Experiments on how a failure depends on the size of the numbers.
class NumberTrials {
 public:
  /// Random cases whose failure `is_explained` already are left out.
  NumberTrials(Examiner& examiner, const Failure& failure, FailureTest is_explained);

  Examiner& examiner() const { return examiner_; }
  const Problem& problem() const { return examiner_.problem(); }
  const NumberTrial& original() const { return original_; }

  NumberTrial run(Case one) const;
  /// Nothing if the changed instance is not valid.
  std::optional<NumberTrial> run_changed(const Instance& instance,
                                         const NumberChange& change) const;

  /// The failing case with its amounts multiplied by some factors, above and below 1.
  const std::vector<NumberTrial>& scaled();
  /// Random cases of a few times its size, with large numbers.
  const std::vector<NumberTrial>& large();

 private:
  Examiner& examiner_;
  FailureTest is_explained_;
  double cpu_seconds_;
  NumberTrial original_;
  std::optional<std::vector<NumberTrial>> scaled_, large_;
};

// ---- overflow.cpp

/// `int_overflow`, where one of the input's own numbers passes 32 bits.
std::optional<Finding> input_too_wide(NumberTrials& trials, const Observations& probes);
/// `int_overflow`, where the size of the numbers alone decides and the line lies at 32 bits.
std::optional<Finding> sum_too_wide(NumberTrials& trials, bool has_other_fault);
/// The answer is the right one, cut to 32 bits.
std::optional<Finding> answer_wraps_around(NumberTrials& trials);
/// The input fits 32 bits, but a sum with a constant of the code's own does not.
std::optional<Finding> answer_turns_negative(NumberTrials& trials);

}  // namespace algograde
