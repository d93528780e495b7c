#include "harness/grading/engine/causes/probes.hpp"

#include <algorithm>
#include <utility>

namespace algograde {

Observation observation_of(const Judge& judge, const Case& probe, const Answer& answer) {
  Observation seen{&probe, answer};
  Assessment assessed = judge.assess(probe.instance, answer);
  if (auto* worth = std::get_if<Worth>(&assessed)) seen.worth = std::move(*worth);
  seen.is_right = seen.worth && judge.is_as_good(probe.instance, *seen.worth, *probe.best);
  return seen;
}

const Observations& Probes::seen(const Failure& failure) {
  constexpr std::size_t kMostCellsOfAnswer = 5000;
  constexpr std::size_t kMostRestarts = 80;
  if (seen_) return *seen_;
  Observations& all = seen_.emplace();
  const Judge& judge = examiner_.problem().judge();
  if (!judge.can_solve()) return all;
  const Cases& probes = examiner_.problem().probes();
  Runner& runner = examiner_.runner();
  const std::size_t starts = runner.starts();
  runner.use_fresh_process();
  runner.run_each(
      instances_of(probes), examiner_.trial_limit(failure), [&](std::size_t index, Run& run) {
        const Answer* answer = run.given();
        if (answer == nullptr || answer->cells() > kMostCellsOfAnswer) {
          all.clear();
          return false;
        }
        Observation& seen = all.emplace_back(observation_of(judge, probes[index], *answer));
        seen.text = examiner_.reals_as_printed(run);
        seen.is_rounded = !seen.is_right && examiner_.is_rounded(probes[index], run);
        seen.is_right |= seen.is_rounded;
        return runner.starts() < starts + kMostRestarts;
      });
  return all;
}

std::size_t Probes::wrong(const Failure& failure) {
  return std::ranges::count(seen(failure), false, &Observation::is_right);
}

bool Probes::are_often_wrong(const Failure& failure) {
  return 10 * wrong(failure) >= seen(failure).size();
}

bool Probes::are_rounded() const {
  return seen_ && std::ranges::any_of(*seen_, &Observation::is_rounded);
}

}  // namespace algograde
