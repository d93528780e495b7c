#include <span>

#include "harness/grading/engine/group_runner.hpp"

namespace algograde {
namespace {

/// Decides when a group has cost so much that only a sample of its other cases is run.
class Thinning {
 public:
  Thinning(Runner& runner, const Cases& cases, double cpu_seconds)
      : runner_(runner),
        stride_(1 + cases.size() / kCasesWhenThinned),
        most_starts_(runner.starts() + kRestarts),
        seconds_left_(kLimitsInGroup *
                      runner.limits_for(cases[0].instance, cpu_seconds).cpu_seconds) {}

  /// How far on the case after this run is.
  std::size_t step_after(const Run& run) {
    seconds_left_ -= run.cpu_seconds + run.idle_seconds;
    return seconds_left_ < 0 || runner_.starts() > most_starts_ ? stride_ : 1;
  }

 private:
  /// All cases together may take this many times the limit for one.
  static constexpr double kLimitsInGroup = 40;
  static constexpr std::size_t kRestarts = 8;
  static constexpr std::size_t kCasesWhenThinned = 30;

  const Runner& runner_;
  std::size_t stride_;
  std::size_t most_starts_;
  double seconds_left_;
};

class CaseRunner : public GroupRunner {
 public:
  GroupOutcome run(Examiner& examiner, const GroupSpec& group, const Cases& cases) const override {
    const Items instances = instances_of(cases);
    Thinning thinning(examiner.runner(), cases, group.cpu_seconds);
    GroupOutcome outcome;
    std::size_t next = 0;
    const auto judge_next = [&](std::size_t /*index*/, Run& run) {
      const std::size_t step = thinning.step_after(run);
      outcome.failure = examiner.judge(cases[next], run, group.cpu_seconds);
      outcome.passed_any |= !outcome.failure;
      outcome.is_thinned |= step > 1;
      ++outcome.cases;
      next += step;
      return !outcome.failure && step == 1;
    };
    examiner.runner().use_fresh_process();
    while (next < cases.size() && !outcome.failure) {
      examiner.runner().run_each(std::span(instances).subspan(next), group.cpu_seconds, judge_next);
      if (outcome.failure)
        outcome.failure = examiner.confirm(std::move(*outcome.failure), outcome.cases == 1);
    }
    return outcome;
  }
};

}  // namespace

const GroupRunner& case_runner() {
  static const CaseRunner runner;
  return runner;
}

}  // namespace algograde
