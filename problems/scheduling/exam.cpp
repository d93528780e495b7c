#include "algograde/reference/scheduling.hpp"
#include "harness/problem/compiled/exam_rules.hpp"
#include "problems/scheduling/problem.hpp"

namespace algograde::problems::scheduling {
namespace {

std::vector<std::size_t> best_order(const Instance& instance) {
  return reference::schedule_jobs(weights_of(instance), lengths_of(instance)).order;
}

bool has_distinct_ratios(const Instance& instance) {
  return !has_equal_ratios(weights_of(instance), lengths_of(instance));
}

std::int64_t pairs_out_of_order(const Instance& instance) {
  const std::vector<std::size_t> order = best_order(instance);
  std::int64_t pairs = 0;
  for (std::size_t later = 0; later < order.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      if (order[earlier] > order[later]) ++pairs;
    }
  }
  return pairs;
}

ExamStep::Asked ask_completions(const Instance& instance, const IndexBase&, Random&) {
  Integers times;
  for (const std::size_t job : best_order(instance)) {
    times.push_back((times.empty() ? 0 : times.back()) + lengths_of(instance)[job]);
  }
  return {spaced_amounts(times)};
}

}  // namespace

ExamRules exam_rules() {
  return {.problem = "scheduling",
          .is_clear_cut = has_distinct_ratios,
          .measure = "the number of pairs of jobs that are listed out of their best order",
          .work = pairs_out_of_order,
          .steps = {{"completions", AnswerForm::numbers, ask_completions}}};
}

}  // namespace algograde::problems::scheduling
