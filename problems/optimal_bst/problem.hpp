#pragma once

#include "harness/problem/compiled/broken_rule.hpp"
#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/compiled/drawing.hpp"

// BuiltInProblem says what each of its functions does.

namespace algograde::problems::optimal_bst {

inline const Integers& weights_of(const Instance& instance) { return instance.column(1); }

// problem.cpp
BuiltInProblem problem();

// judge.cpp
std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base);
Value value_of(const Instance& instance, const Answer& answer);
std::string compare(const Value& yours, const Value& best);
std::optional<std::string> other_convention(const Instance& instance, const Value& given);
/// Each key's depth, the root's being 1. A key that hangs from a cycle, not from a root, has 0.
std::vector<std::size_t> depths_of(const Integers& parents);
/// In a legal tree, the first key of the subtree under `key`, and one past its last.
std::pair<std::size_t, std::size_t> subtree_of(const std::vector<std::size_t>& depths,
                                               std::size_t key);

// wrong_methods.cpp
std::vector<WrongMethod> wrong_methods();

// lesson.cpp
Lesson lesson(const Instance& instance, const IndexBase& base);

// picture.cpp
std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base);
/// For any parents. Keys that no root leads to are put in a last row.
std::vector<TreeNode> tree_of(const Integers& weights, const Integers& parents,
                              const IndexBase& base);

}  // namespace algograde::problems::optimal_bst
