#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/compiled/wrong_method.hpp"
#include "harness/problem/model/data.hpp"

// The parts that wrong methods are built from: most are a greedy rule with the wrong priority.

namespace algograde {

/// An exact ratio; the higher goes first. A positive number `per` 0 is above every other.
struct Priority {
  Int128 amount = 0;
  std::int64_t per = 1;
};

using PriorityOf = std::function<Priority(std::size_t)>;

/// The numbers from `first` up to but excluding `end`.
std::vector<std::size_t> positions(std::size_t first, std::size_t end);

/// A candidate of the highest priority, as `run` settles the tie. Needs at least one candidate.
std::size_t pick_highest(const std::vector<std::size_t>& candidates, const PriorityOf& priority,
                         MethodRun& run);

/// Removes from `waiting` and returns a row of the highest priority. For problems in which a row's
/// position means nothing: rows with equal numbers are one option, which spares many equal runs.
std::size_t take_highest_row(const Instance& instance, std::vector<std::size_t>& waiting,
                             const PriorityOf& priority, MethodRun& run);

Int128 sum_of(const Integers& numbers);

}  // namespace algograde
