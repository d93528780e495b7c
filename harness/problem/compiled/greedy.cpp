#include "harness/problem/compiled/greedy.hpp"

#include <algorithm>
#include <numeric>

namespace algograde {
namespace {

bool outranks(const Priority& a, const Priority& b) { return a.amount * b.per > b.amount * a.per; }

std::vector<std::size_t> tied_for_highest(const std::vector<std::size_t>& candidates,
                                          const PriorityOf& priority) {
  std::vector<std::size_t> tied;
  Priority highest = priority(candidates.front());
  for (const std::size_t candidate : candidates) {
    const Priority its = priority(candidate);
    if (outranks(its, highest)) {
      highest = its;
      tied.clear();
    }
    if (!outranks(highest, its)) tied.push_back(candidate);
  }
  return tied;
}

bool rows_alike(const Instance& instance, std::size_t a, std::size_t b) {
  return std::ranges::all_of(instance.items(), [&](const Data& field) {
    return !field.is_sequence() || field[a] == field[b];
  });
}

}  // namespace

std::vector<std::size_t> positions(std::size_t first, std::size_t end) {
  std::vector<std::size_t> all(end - first);
  std::iota(all.begin(), all.end(), first);
  return all;
}

std::size_t pick_highest(const std::vector<std::size_t>& candidates, const PriorityOf& priority,
                         MethodRun& run) {
  const std::vector<std::size_t> tied = tied_for_highest(candidates, priority);
  return tied[run.pick(tied.size())];
}

std::size_t take_highest_row(const Instance& instance, std::vector<std::size_t>& waiting,
                             const PriorityOf& priority, MethodRun& run) {
  std::vector<std::size_t> options;
  for (const std::size_t row : tied_for_highest(waiting, priority)) {
    const auto alike = [&](std::size_t option) { return rows_alike(instance, row, option); };
    if (std::ranges::none_of(options, alike)) options.push_back(row);
  }
  const std::size_t taken = options[run.pick(options.size())];
  std::erase(waiting, taken);
  return taken;
}

Int128 sum_of(const Integers& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), Int128{0});
}

}  // namespace algograde
