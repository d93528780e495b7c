#include <algorithm>

#include "algograde/reference/optimal_bst.hpp"
#include "harness/problem/compiled/exam_rules.hpp"
#include "problems/optimal_bst/problem.hpp"

namespace algograde::problems::optimal_bst {
namespace {

reference::SearchTree tree_for(const Instance& instance) {
  return reference::optimal_bst_knuth(weights_of(instance));
}

bool has_one_best_tree_on(const reference::SearchTree& tree, std::size_t first, std::size_t end) {
  if (first == end) return true;
  const auto sides = [&](std::size_t root) {
    return tree.costs(first, root) + tree.costs(root + 1, end);
  };
  const std::size_t best = tree.roots(first, end);
  for (std::size_t root = first; root < end; ++root) {
    if (root != best && sides(root) == sides(best)) return false;
  }
  return has_one_best_tree_on(tree, first, best) && has_one_best_tree_on(tree, best + 1, end);
}

bool has_one_best_tree(const Instance& instance) {
  return has_one_best_tree_on(tree_for(instance), 0, weights_of(instance).size());
}

std::int64_t levels(const Instance& instance) {
  return static_cast<std::int64_t>(std::ranges::max(depths_of(tree_for(instance).parents)));
}

ExamStep::Asked ask_first_row(const Instance& instance, const IndexBase& base, Random&) {
  const reference::SearchTree tree = tree_for(instance);
  Integers row;
  for (std::size_t end = 1; end <= tree.parents.size(); ++end) row.push_back(tree.costs(0, end));
  return {spaced_amounts(row, base)};
}

ExamStep::Asked ask_root(const Instance& instance, const IndexBase& base, Random&) {
  return {base.name(tree_for(instance).roots(0, weights_of(instance).size()))};
}

}  // namespace

ExamRules exam_rules() {
  return {.problem = "optimal_bst",
          .is_clear_cut = has_one_best_tree,
          .measure = "the number of levels in the best tree",
          .work = levels,
          .steps = {{"table", AnswerForm::numbers, ask_first_row, false, 1},
                    {"root", AnswerForm::number, ask_root, true}},
          .takes_probabilities = true};
}

}  // namespace algograde::problems::optimal_bst
