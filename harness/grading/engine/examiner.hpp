#pragma once

#include "harness/execution/running/runner.hpp"
#include "harness/grading/engine/problem.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// A case that the submission failed.
struct Failure {
  Verdict verdict = Verdict::wrong_answer;
  Case failed;
  double cpu_seconds = 0;  ///< the limit that it ran under
  Run run;
  std::string reason;  ///< empty for a crash, whose cause takes work to find
};

struct GroupOutcome {
  std::size_t cases = 0;
  std::optional<Failure> failure;
  /// A failure of the group as a whole.
  std::optional<Verdict> verdict;
  std::string reason;
  std::optional<Growth> growth;
};

/// Puts one built submission to the cases of one problem.
class Examiner {
 public:
  Examiner(const Problem& problem, Sources sources, Executable executable);

  const Problem& problem() const { return problem_; }
  const Sources& sources() const { return sources_; }
  Runner& runner() { return runner_; }

  std::optional<Failure> judge(const Case& one, Run& run, double cpu_seconds) const;

  /// In a fresh process.
  std::optional<Failure> try_alone(const Case& one, double cpu_seconds);

  /// Stops at the first case that also fails alone.
  GroupOutcome run_group(const Cases& cases, double cpu_seconds);

  /// Some case failed after others in its process, and passed alone.
  bool keeps_state() const { return keeps_state_; }
  /// Cases were left out, because each is very slow to start.
  bool thinned_cases() const { return thinned_cases_; }
  bool passed_any() const { return passed_any_; }

 private:
  std::optional<Failure> confirm(Failure failure, bool ran_first);

  const Problem& problem_;
  Sources sources_;
  Runner runner_;
  bool keeps_state_ = false;
  bool thinned_cases_ = false;
  bool passed_any_ = false;
};

}  // namespace algograde
