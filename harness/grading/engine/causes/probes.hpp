#pragma once

#include <optional>
#include <vector>

#include "harness/grading/engine/examiner.hpp"

namespace algograde {

/// What a submission answered to one case.
struct Observation {
  const Case* probe = nullptr;
  Answer answer;
  std::optional<Worth> worth;  ///< of a legal answer
  bool is_right = false;       ///< at the precision that was printed
  bool is_rounded = false;     ///< and only at that
  std::string text;            ///< of an answer with reals, as printed
};

using Observations = std::vector<Observation>;

Observation observation_of(const Judge& judge, const Case& probe, const Answer& answer);

/// How the submission answers the problem's probes. They are run when first wanted.
class Probes {
 public:
  explicit Probes(Examiner& examiner) : examiner_(examiner) {}

  /// Empty if it gives no answer to one, and cut short after many restarts. `failure` says how long
  /// each may take.
  const Observations& seen(const Failure& failure);

  std::size_t wrong(const Failure& failure);
  /// Also where it gives no answer.
  bool are_often_wrong(const Failure& failure);
  bool are_rounded() const;

 private:
  Examiner& examiner_;
  std::optional<Observations> seen_;
};

}  // namespace algograde
