#include <fmt/format.h>

#include "algograde/reference/scheduling.hpp"
#include "problems/scheduling/problem.hpp"

namespace algograde::problems::scheduling {
namespace {

Step sorting_step(const Instance& instance, const reference::Schedule& schedule,
                  const IndexBase& base) {
  Table table = {{"Job", "Weight", "Length", "Weight per length"}};
  for (const std::size_t job : schedule.order) {
    const std::int64_t weight = weights_of(instance)[job];
    const std::int64_t length = lengths_of(instance)[job];
    table.rows.push_back(
        {{base.name(job)},
         {std::to_string(weight)},
         {std::to_string(length)},
         {fmt::format("{:.4f}", reference::Fraction(weight, length).to_double())}});
  }
  return {"Sort by weight per length",
          "Of two neighbouring jobs, the later waits for the earlier, which costs its own weight × "
          "the other's length. That is least when the job with more weight per length runs first. "
          "Jobs with equal ratios may run in either order.",
          std::move(table)};
}

Step completion_step(const Instance& instance, const reference::Schedule& schedule,
                     const IndexBase& base) {
  Table table = {{"Job", "Start", "Completion", "Weight", "Weight × completion"}};
  std::int64_t start = 0;
  for (const std::size_t job : schedule.order) {
    const std::int64_t weight = weights_of(instance)[job];
    const std::int64_t completion = start + lengths_of(instance)[job];
    table.rows.push_back({{base.name(job)},
                          {std::to_string(start)},
                          {std::to_string(completion)},
                          {std::to_string(weight)},
                          {to_decimal(Int128{weight} * completion)}});
    start = completion;
  }
  return {
      "Run the jobs in that order",
      fmt::format(
          "Each job starts when the one before is complete. The last column sums to the cost, {}.",
          to_decimal(schedule.cost)),
      std::move(table),
      draw(instance, Integers(schedule.order.begin(), schedule.order.end()), nullptr, base)};
}

}  // namespace

Lesson lesson(const Instance& instance, const IndexBase& base) {
  const reference::Schedule schedule =
      reference::schedule_jobs(weights_of(instance), lengths_of(instance));
  return {sorting_step(instance, schedule, base), completion_step(instance, schedule, base)};
}

}  // namespace algograde::problems::scheduling
