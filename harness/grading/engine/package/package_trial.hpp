#pragma once

#include <map>
#include <string>

#include "harness/execution/running/session.hpp"
#include "harness/grading/judges/package/validators.hpp"
#include "harness/grading/result/result.hpp"

namespace algograde {

/// Puts a package's test data to one built submission. No case is run twice.
class PackageTrial {
 public:
  struct CaseOutcome {
    Verdict verdict = Verdict::pass;
    std::string reason;  ///< empty for a crash, whose cause takes work to find
    Validated validated;
    Run run;  ///< with only the start of its output
  };
  struct Outcome {
    bool is_accepted = true;
    double score = 0;
    std::size_t cases = 0;
    const TestData* first_failure = nullptr;
    std::string unmet_need;  ///< the group whose failure kept this one from running
  };

  /// The limit is before the time factor that a course may have given to the language.
  PackageTrial(const Spec& spec, const OutputValidator& validator, const Sources& sources,
               Executable executable, double cpu_seconds);

  const Executable& executable() const { return session_.executable(); }
  double cpu_seconds() const { return limits_.cpu_seconds; }

  const CaseOutcome& run(const TestData& one);
  /// Runs as much of a group as its rules ask for.
  Outcome evaluate(const TestData& data);

 private:
  CaseOutcome judge(const TestData& one);
  double score_of(const TestData& one, const CaseOutcome& outcome) const;

  const Spec& spec_;
  const Package& package_;
  const OutputValidator& validator_;
  Session session_;
  RunLimits limits_;
  std::map<std::string, CaseOutcome> by_identity_;
  std::map<const TestData*, Outcome> groups_;
};

}  // namespace algograde
