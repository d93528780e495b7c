#pragma once

#include <deque>
#include <vector>

#include "harness/grading/engine/causes/probes.hpp"
#include "harness/grading/engine/shrinking.hpp"

namespace algograde {

/// One distinct mistake of a submission, with the smallest input found that shows it.
struct Cause {
  Verdict verdict = Verdict::wrong_answer;
  Counterexample example;
  std::optional<Diagnosis> diagnosis;
  bool depends_on_input = true;
};

/// Sorts the failures of one submission into causes. Each cause says which failures it would
/// explain, and a failure that none explains is shrunk without ever becoming one that they do. So a
/// crash at n = 1 cannot hide an overflow.
class Causes {
 public:
  Causes(Examiner& examiner, bool may_rebuild)
      : examiner_(examiner), probes_(examiner), may_rebuild_(may_rebuild) {}

  const Cause& explain(const Failure& failure);

  /// A group ends at its first failure. This runs a sample of all its cases, and gives the causes
  /// that are new.
  std::vector<const Cause*> find_more(const Cases& cases, double cpu_seconds);

 private:
  struct Known {
    Cause cause;
    Symptom symptom;
    Instance instance;
    /// Whether it needs a kind of input that other failures with its symptom may not have.
    bool is_narrow = false;
    std::vector<FailureTest> explains;
  };

  Known* explaining(const Failure& failure);
  Failure shrunk(const Failure& failure);
  Known& learn(const Failure& smallest);
  Known* same_as(const Known& other);

  Examiner& examiner_;
  Probes probes_;
  bool may_rebuild_;
  std::deque<Known> known_;
  std::size_t shrinks_left_ = 6;
  std::size_t cases_left_ = 400;
  bool is_mostly_wrong_ = false;
};

}  // namespace algograde
