#include "harness/grading/engine/shrinking.hpp"

#include "harness/cases/shrinking/shrink_tree.hpp"

namespace algograde {
namespace {

/// A unit is roughly ten microseconds.
constexpr double kBudget = 120'000;
constexpr double kCostOfCall = 4;
constexpr double kCostOfProcess = 50;
constexpr double kCostOfRestart = 4'000;
constexpr double kCostOfOverrun = 25'000;

/// A hang is shrunk under this share of its limit, and the result is confirmed under all of it.
constexpr double kShareForHangs = 0.02;
constexpr std::size_t kMostCellsOfHang = 400;

Instance shrink_instance(Examiner& examiner, const Failure& failure, bool shares_process) {
  Runner& runner = examiner.runner();
  const double cpu_seconds =
      failure.cpu_seconds * (failure.verdict == Verdict::timeout ? kShareForHangs : 1);
  // A case with files takes several processes, and a checker.
  const double cost_of_process =
      kCostOfProcess * static_cast<double>(1 + 3 * examiner.problem().spec().runs.size());
  double spent = 0;
  const auto fails = [&](const Instance& instance) {
    const std::size_t starts = runner.starts();
    Run run = shares_process ? runner.run(instance, cpu_seconds)
                             : runner.run_alone(instance, cpu_seconds);
    const auto cells = static_cast<double>(instance.cells());
    spent += (shares_process && run.ending == Ending::finished ? kCostOfCall : cost_of_process) +
             kCostOfRestart * static_cast<double>(runner.starts() - starts);
    if (run.ending == Ending::out_of_time || run.ending == Ending::fell_asleep) {
      spent += failure.verdict == Verdict::timeout ? kCostOfRestart : kBudget;
    } else if (run.ending > Ending::crashed || run.crash.overflowed_stack()) {
      spent += kCostOfOverrun;
    } else {
      spent += runner.executable().counts_steps ? cells / 60 + static_cast<double>(run.steps) / 8000
                                                : cells / 10;
    }
    // The judge is not needed to see a crash.
    const auto again = examiner.judge(failure.verdict == Verdict::wrong_answer
                                          ? examiner.problem().case_for(instance)
                                          : Case{instance},
                                      run, cpu_seconds);
    return again && again->verdict == failure.verdict;
  };
  return shrink(*failure.failed.shrinks, {fails, [&] { return spent < kBudget; }});
}

}  // namespace

Failure shrink_failure(Examiner& examiner, Failure failure) {
  // A large case that takes too long is slow code, which a smaller case would not show.
  const bool is_slow =
      failure.verdict == Verdict::timeout && failure.failed.instance.cells() > kMostCellsOfHang;
  if (is_slow || !failure.failed.shrinks || !examiner.problem().judge().can_judge_any())
    return failure;
  for (bool shares_process = examiner.runner().shares_process();; shares_process = false) {
    const Instance smallest = shrink_instance(examiner, failure, shares_process);
    if (smallest == failure.failed.instance) return failure;
    auto confirmed = examiner.try_alone(examiner.problem().case_for(smallest), failure.cpu_seconds);
    if (confirmed && confirmed->verdict == failure.verdict) return std::move(*confirmed);
    // What failed was state left by earlier tries.
    if (!shares_process || failure.verdict == Verdict::timeout) return failure;
  }
}

}  // namespace algograde
