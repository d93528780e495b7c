#include <span>

#include "algograde/reference/wis.hpp"
#include "harness/problem/compiled/exam_rules.hpp"
#include "problems/wis/problem.hpp"

namespace algograde::problems::wis {
namespace {

/// With no tie in any row of the table, the trace-back has no choice to make.
bool has_no_ties(const Instance& instance) {
  std::int64_t best = 0;
  std::int64_t best_before = 0;
  for (const std::int64_t weight : weights_of(instance)) {
    const std::int64_t with = best_before + weight;
    if (with == best) return false;
    best_before = std::exchange(best, std::max(best, with));
  }
  return true;
}

std::int64_t vertices_taken(const Instance& instance) {
  return std::ssize(reference::max_weight_independent_set(weights_of(instance)).vertices);
}

ExamStep::Asked ask_table(const Instance& instance, const IndexBase&, Random&) {
  const Integers table = reference::max_weight_independent_set(weights_of(instance)).table;
  return {spaced_amounts(std::span(table).subspan(1))};
}

}  // namespace

ExamRules exam_rules() {
  return {.problem = "wis",
          .is_clear_cut = has_no_ties,
          .measure = "the number of vertices in the best set",
          .work = vertices_taken,
          .steps = {{"table", AnswerForm::numbers, ask_table, false, 2}}};
}

}  // namespace algograde::problems::wis
