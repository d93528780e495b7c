#pragma once

#include "harness/problem/compiled/broken_rule.hpp"
#include "harness/problem/compiled/built_in.hpp"

// BuiltInProblem says what each of its functions does.

namespace algograde::problems::fractional_knapsack {

inline std::int64_t capacity_of(const Instance& instance) { return instance[1].integer(); }
inline const Integers& values_of(const Instance& instance) { return instance.column(2); }
inline const Integers& weights_of(const Instance& instance) { return instance.column(3); }

/// How far rounding may carry a fraction outside [0, 1].
constexpr double kFractionSlack = 1e-9;

// problem.cpp
BuiltInProblem problem();
Answer solve(const Instance& instance);

// judge.cpp
std::optional<BrokenRule> broken_rule(const Instance& instance, const Answer& answer,
                                      const IndexBase& base);
Value value_of(const Instance& instance, const Answer& answer);
std::string compare(const Value& yours, const Value& best);
std::optional<std::string> other_convention(const Instance& instance, const Value& given);
/// The sum of amount × fraction.
double total_taken(const Integers& amounts, const Reals& fractions);

// wrong_methods.cpp
std::vector<WrongMethod> wrong_methods();

// lesson.cpp
Lesson lesson(const Instance& instance, const IndexBase& base);

// picture.cpp
std::optional<Picture> draw(const Instance& instance, const Answer& answer, const Answer* best,
                            const IndexBase& base);

}  // namespace algograde::problems::fractional_knapsack
