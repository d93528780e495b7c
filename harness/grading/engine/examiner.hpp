#pragma once

#include <optional>
#include <string>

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

/// Puts single cases of one problem to one built submission.
class Examiner {
 public:
  Examiner(const Problem& problem, Sources sources, Executable executable);

  const Problem& problem() const { return problem_; }
  const Sources& sources() const { return sources_; }
  Runner& runner() { return runner_; }

  /// Takes the run over if it is a failure.
  std::optional<Failure> judge(const Case& one, Run& run, double cpu_seconds) const;
  /// For a run that was stopped as it called what is banned.
  CompileError ban_broken_in(const Run& run) const;

  /// In a fresh process.
  std::optional<Failure> try_alone(const Case& one, double cpu_seconds);
  /// Nothing if the case failed only because of those before it in its process. Each later case
  /// then gets a process of its own.
  std::optional<Failure> confirm(Failure failure, bool ran_first);

  /// Throws ProblemFault if a program's answer was called wrong and no printed answer could be
  /// right.
  void require_printable_answer(const Failure& failure) const;
  /// Whether a file whose function failed like this has a program that may do better.
  bool program_may_do_better(const Failure& failure);

  /// Some case failed after others in its process, and passed alone.
  bool keeps_state() const { return keeps_state_; }

 private:
  const Problem& problem_;
  Sources sources_;
  Runner runner_;
  bool keeps_state_ = false;
};

}  // namespace algograde
