#include <fmt/format.h>

#include "harness/base/support/text.hpp"
#include "harness/problem/compiled/greedy.hpp"
#include "problems/scheduling/problem.hpp"

namespace algograde::problems::scheduling {
namespace {

struct Job {
  std::int64_t weight, length;
};

/// A job's place under one rule, and the figure behind it as the story shows it.
struct Standing {
  Priority priority;
  std::string shown;
};

Standing largest_difference(Job job) {
  const std::int64_t difference = job.weight - job.length;
  return {{difference}, fmt::format("{} - {} = {}", job.weight, job.length, difference)};
}

Standing heaviest(Job job) { return {{job.weight}, fmt::format("weight {}", job.weight)}; }

Standing shortest(Job job) { return {{-job.length}, fmt::format("length {}", job.length)}; }

Standing whole_weight_per_length(Job job) {
  const std::int64_t ratio = job.weight / job.length;
  return {{ratio}, fmt::format("{}/{} cut to {}", job.weight, job.length, ratio)};
}

Standing whole_length_per_weight(Job job) {
  if (job.weight == 0) return {{INT64_MIN}, "weight 0"};
  const std::int64_t ratio = job.length / job.weight;
  return {{-ratio}, fmt::format("{}/{} cut to {}", job.length, job.weight, ratio)};
}

Standing least_weight_per_length(Job job) {
  return {{-job.weight, job.length}, fmt::format("{}/{}", job.weight, job.length)};
}

auto in_order_of(Standing (*rule)(Job)) {
  return [rule](const Instance& instance, MethodRun& run) -> Answer {
    std::vector<std::size_t> waiting = positions(0, weights_of(instance).size());
    std::vector<Standing> standings(waiting.size());
    for (const std::size_t job : waiting)
      standings[job] = rule({weights_of(instance)[job], lengths_of(instance)[job]});
    const PriorityOf priority = [&](std::size_t job) { return standings[job].priority; };

    Integers order;
    std::vector<std::string> names;
    while (!waiting.empty()) {
      const std::size_t job = take_highest_row(instance, waiting, priority, run);
      order.push_back(static_cast<std::int64_t>(job));
      names.push_back(fmt::format("job {} ({})", run.base().name(job), standings[job].shown));
    }
    run.tell("runs " + join(names, ", then "));
    return order;
  };
}

WrongMethod integer_ratio(Standing (*rule)(Job)) {
  return {
      "integer_ratio", "sort by a ratio that is cut to a whole number",
      "Dividing one integer by another drops the remainder, so 3/2 and 1/1 look equal. How else "
      "can two fractions be compared?",
      in_order_of(rule)};
}

}  // namespace

std::vector<WrongMethod> wrong_methods() {
  return {
      {"by_difference", "run the job with the largest weight minus length first",
       "Swap two neighbouring jobs: what does one gain, and what does the other lose? Is a "
       "difference what decides that?",
       in_order_of(largest_difference)},
      {"by_weight", "run the heaviest job first",
       "A heavy job that is long keeps all the others waiting. Swap two neighbouring jobs: what "
       "does one gain, and what does the other lose?",
       in_order_of(heaviest)},
      {"by_length", "run the shortest job first",
       "That is right only when all weights are equal. Swap two neighbouring jobs: what does one "
       "gain, and what does the other lose?",
       in_order_of(shortest)},
      integer_ratio(whole_weight_per_length),
      integer_ratio(whole_length_per_weight),
      {"inverted_ratio", "run the job with the least weight per length first",
       "Check which way up your ratio is, and which end of the sorted list you start from.",
       in_order_of(least_weight_per_length)},
  };
}

}  // namespace algograde::problems::scheduling
