#include <fmt/format.h>

#include <algorithm>

#include "algograde/reference/scheduling.hpp"
#include "problems/scheduling/problem.hpp"

namespace algograde::problems::scheduling {

std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base) {
  std::vector<std::size_t> runs(weights_of(instance).size());
  for (const std::int64_t job : answer.integers()) ++runs[job];
  // With n entries for n jobs, one job is missing exactly when another is repeated.
  const std::size_t missing = std::ranges::find(runs, std::size_t{0}) - runs.begin();
  if (missing == runs.size()) return std::nullopt;
  const std::size_t repeated = std::ranges::max_element(runs) - runs.begin();
  return BrokenRule{
      fmt::format("Job {} runs {}, and job {} never runs.", base.name(repeated),
                  runs[repeated] == 2 ? "twice" : fmt::format("{} times", runs[repeated]),
                  base.name(missing)),
      {repeated}};
}

Value value_of(const Instance& instance, const Answer& answer) {
  Int128 time = 0;
  Int128 cost = 0;
  for (const std::int64_t job : answer.integers()) {
    time += lengths_of(instance)[job];
    cost += weights_of(instance)[job] * time;
  }
  return cost;
}

std::string compare(const Value& yours, const Value& best) {
  return fmt::format("Your schedule costs {}; the best costs {}.", to_decimal(yours),
                     to_decimal(best));
}

std::optional<std::string> other_convention(const Instance& instance, const Value& given) {
  const Integers& weights = weights_of(instance);
  const Integers& lengths = lengths_of(instance);
  Int128 while_running = 0;
  for (std::size_t job = 0; job < weights.size(); ++job)
    while_running += Int128{weights[job]} * lengths[job];
  const Int128 while_waiting = reference::least_schedule_cost(weights, lengths) - while_running;
  if (while_running == 0 || given != Value{while_waiting}) return std::nullopt;
  return "That is the least sum of weight × start time. Here a job counts until it is complete.";
}

}  // namespace algograde::problems::scheduling
