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
constexpr double kCostOfHang = 8'000;

constexpr std::size_t kMostCellsOfHang = 400;

/// How the candidates are run, and which of them count.
struct ShrinkSearch {
  double cpu_seconds = 0;
  bool shares_process = false;
  bool seeks_hang = false;
  std::function<bool(const Instance&, Run&)> fails;
};

Instance shrink_instance(Examiner& examiner, const Case& failed, const ShrinkSearch& search) {
  Runner& runner = examiner.runner();
  // A case with files takes several processes, and a checker.
  const double cost_of_process =
      kCostOfProcess * static_cast<double>(1 + 3 * examiner.problem().spec().runs.size());
  const bool is_call = search.shares_process && runner.calls_function();
  double spent = 0;
  const auto fails = [&](const Instance& instance) {
    const std::size_t starts = runner.starts();
    Run run = search.shares_process ? runner.run(instance, search.cpu_seconds)
                                    : runner.run_alone(instance, search.cpu_seconds);
    const auto cells = static_cast<double>(instance.cells());
    spent += (is_call && run.ending == Ending::finished ? kCostOfCall : cost_of_process) +
             kCostOfRestart * static_cast<double>(runner.starts() - starts);
    if (search.seeks_hang && run.ran_too_long()) {
      // Without a server that forks, the trial is long and a new machine must start.
      spent += runner.executable().launch.access->may_fork ? kCostOfHang : kCostOfOverrun;
    } else if (run.ending > Ending::crashed || run.crash.overflowed_stack()) {
      spent += kCostOfOverrun;
    } else {
      spent += runner.executable().counts_steps ? cells / 60 + static_cast<double>(run.steps) / 8000
                                                : cells / 10;
    }
    return search.fails(instance, run);
  };
  return shrink(*failed.shrinks, {fails, [&] { return spent < kBudget; }});
}

bool can_shrink(const Examiner& examiner, const Case& one) {
  return one.shrinks && examiner.problem().judge().can_judge_any();
}

}  // namespace

Failure shrink_failure(Examiner& examiner, Failure failure, const FailureTest& is_wanted) {
  if (failure.verdict == Verdict::timeout || !can_shrink(examiner, failure.failed)) return failure;
  const auto is_alike = [&](const std::optional<Failure>& again) {
    return again && again->symptom == failure.symptom && (!is_wanted || is_wanted(*again));
  };
  ShrinkSearch search{.cpu_seconds = examiner.trial_limit(failure)};
  search.fails = [&](const Instance& instance, Run& run) {
    // The judge is not needed to see a crash.
    const bool needs_best = failure.verdict == Verdict::wrong_answer;
    return is_alike(
        examiner.judge(needs_best ? examiner.problem().case_for(instance) : Case{instance}, run,
                       search.cpu_seconds));
  };
  for (search.shares_process = examiner.runner().shares_process();; search.shares_process = false) {
    const Instance smallest = shrink_instance(examiner, failure.failed, search);
    if (smallest == failure.failed.instance) return failure;
    auto confirmed = examiner.try_alone(examiner.problem().case_for(smallest), failure.cpu_seconds);
    if (is_alike(confirmed)) return std::move(*confirmed);
    // What failed was state left by earlier tries.
    if (!search.shares_process) return failure;
  }
}

std::optional<Case> simpler_hang(Examiner& examiner, const Case& one, double cpu_seconds) {
  // A large case that takes too long is slow code, which a smaller case would not show.
  if (one.instance.cells() > kMostCellsOfHang || !can_shrink(examiner, one)) return std::nullopt;
  const Instance smallest =
      shrink_instance(examiner, one,
                      {.cpu_seconds = examiner.patience().limit_for_hangs(cpu_seconds),
                       .seeks_hang = true,
                       .fails = [](const Instance&, Run& run) { return run.ran_too_long(); }});
  if (smallest == one.instance) return std::nullopt;
  return examiner.problem().case_for(smallest);
}

}  // namespace algograde
