#pragma once

#include "harness/problem/compiled/broken_rule.hpp"
#include "harness/problem/compiled/built_in.hpp"
#include "harness/problem/compiled/drawing.hpp"

// BuiltInProblem says what each of its functions does.

namespace algograde::problems::huffman {

inline const Integers& weights_of(const Instance& instance) { return instance.column(1); }

// problem.cpp
BuiltInProblem problem();

// judge.cpp
std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base);
Value value_of(const Instance& instance, const Answer& answer);
std::string compare(const Value& yours, const Value& best);
std::optional<std::string> other_convention(const Instance& instance, const Value& given);

// wrong_methods.cpp
std::vector<WrongMethod> wrong_methods();

// lesson.cpp
Lesson lesson(const Instance& instance, const IndexBase& base);

// picture.cpp
std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base);
/// For codewords of 0s and 1s, legal or not.
std::vector<TreeNode> tree_of(const Integers& weights, const Words& codewords,
                              const std::vector<std::size_t>& faulty, const IndexBase& base);

}  // namespace algograde::problems::huffman
