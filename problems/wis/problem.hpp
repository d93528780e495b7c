#pragma once

#include "harness/problem/compiled/broken_rule.hpp"
#include "harness/problem/compiled/built_in.hpp"

// BuiltInProblem says what each of its functions does.

namespace algograde::problems::wis {

inline const Integers& weights_of(const Instance& instance) { return instance.column(1); }

// problem.cpp
BuiltInProblem problem();

// judge.cpp
std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base);
Value value_of(const Instance& instance, const Answer& answer);
std::string compare(const Value& yours, const Value& best);

// wrong_methods.cpp
std::vector<WrongMethod> wrong_methods();

// lesson.cpp
Lesson lesson(const Instance& instance, const IndexBase& base);

// picture.cpp
std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base);

}  // namespace algograde::problems::wis
