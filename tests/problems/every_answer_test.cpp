#include <gmock/gmock.h>

#include <functional>
#include <map>
#include <set>

#include "tests/problems/instances.hpp"

// Each judge meets every possible answer to small instances. What is legal, and what it is worth,
// is worked out again here in the most obvious way.

namespace algograde {
namespace {

template <typename Item>
std::vector<Answer> all_lists(const std::vector<Item>& items, std::size_t length) {
  std::vector<std::vector<Item>> lists(1);
  while (lists.front().size() < length) {
    std::vector<std::vector<Item>> longer;
    for (const auto& list : lists) {
      for (const Item& item : items) longer.emplace_back(list).push_back(item);
    }
    lists = std::move(longer);
  }
  return {lists.begin(), lists.end()};
}

/// The value of an answer, or nothing if it is illegal.
using PlainJudge = std::function<std::optional<double>(const Answer&)>;

void expect_only_the_best_accepted(const std::string& id, const Instance& instance,
                                   const std::vector<Answer>& answers, const PlainJudge& plain) {
  const BuiltInProblem& problem = built_in(id);
  std::set<double> values;
  for (const Answer& answer : answers) {
    if (const auto value = plain(answer)) values.insert(*value);
  }
  const double best = problem.goal == Goal::least ? *values.begin() : *values.rbegin();
  for (const Answer& answer : answers) {
    const std::optional<double> value = plain(answer);
    const auto shown = [&] {
      return testing::PrintToString(instance) + testing::PrintToString(answer);
    };
    ASSERT_EQ(problem.why_illegal(instance, answer, {}).has_value(), !value) << shown();
    if (value) {
      ASSERT_EQ(as_real(problem.value_of(instance, answer)), *value) << shown();
      ASSERT_EQ(judged(id, instance, answer).empty(), *value == best) << shown();
    }
  }
}

TEST(EveryAnswer, Huffman) {
  const Words words = {"", "0", "1", "00", "01", "10", "11", "000", "001", "110", "111"};
  for (const Integers& weights : {Integers{3}, {1, 9}, {2, 2, 2}, {0, 5, 0}, {2, 1, 2, 1}}) {
    const auto plain = [&](const Answer& answer) -> std::optional<double> {
      const auto& code = answer.words();
      std::size_t cost = 0;
      for (std::size_t i = 0; i < code.size(); ++i) {
        if (code[i].empty()) return std::nullopt;
        for (std::size_t j = 0; j < code.size(); ++j) {
          if (i != j && code[j].starts_with(code[i])) return std::nullopt;
        }
        cost += weights[i] * code[i].size();
      }
      return cost;
    };
    expect_only_the_best_accepted("huffman", weighted(weights), all_lists(words, weights.size()),
                                  plain);
  }
}

TEST(EveryAnswer, Wis) {
  std::vector<Answer> answers;
  for (std::size_t length = 0; length <= 4; ++length) {
    std::ranges::move(all_lists(Integers{0, 1, 2, 3, 4}, length), std::back_inserter(answers));
  }
  for (const Integers& weights :
       {Integers{0, 0, 0, 0, 0}, {1, 2, 1, 0, 0}, {5, 1, 1, 5, 1}, {2, 3, 2, 3, 2}}) {
    const auto plain = [&](const Answer& answer) -> std::optional<double> {
      const auto& set = answer.integers();
      std::int64_t weight = 0;
      for (std::size_t i = 0; i < set.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
          if (std::abs(set[i] - set[j]) <= 1) return std::nullopt;
        }
        weight += weights[set[i]];
      }
      return weight;
    };
    expect_only_the_best_accepted("wis", weighted(weights), answers, plain);
  }
}

/// The search trees are what inserting the keys in some order gives. Maps each to its cost.
std::map<Integers, double> trees_by_insertion(const Integers& weights) {
  std::map<Integers, double> trees;
  Integers order;
  while (order.size() < weights.size()) order.push_back(std::ssize(order));
  do {
    Integers parents(weights.size(), kNoIndex);
    std::map<std::pair<std::int64_t, bool>, std::int64_t> child;
    std::int64_t cost = 0;
    for (const std::int64_t key : order) {
      cost += weights[key];
      for (std::int64_t at = order[0]; at != key; cost += weights[key]) {
        parents[key] = at;
        at = child.try_emplace({at, key > at}, key).first->second;
      }
    }
    trees[parents] = static_cast<double>(cost);
  } while (std::ranges::next_permutation(order).found);
  return trees;
}

TEST(EveryAnswer, OptimalBst) {
  for (const Integers& weights : {Integers{0}, {1, 1}, {0, 0, 0}, {1, 10, 8, 9}, {2, 0, 1, 1, 2}}) {
    const std::map<Integers, double> trees = trees_by_insertion(weights);
    const auto plain = [&](const Answer& answer) -> std::optional<double> {
      const auto tree = trees.find(answer.integers());
      return tree == trees.end() ? std::nullopt : std::optional(tree->second);
    };
    Integers parents = {kNoIndex};
    while (parents.size() <= weights.size()) parents.push_back(parents.back() + 1);
    expect_only_the_best_accepted("optimal_bst", weighted(weights),
                                  all_lists(parents, weights.size()), plain);
  }
}

// Every weight divides 4, so some best load is made of quarters.
TEST(EveryAnswer, FractionalKnapsack) {
  const std::vector<Answer> answers = all_lists(Reals{-0.25, 0, 0.25, 0.5, 0.75, 1, 1.25}, 3);
  for (const Instance& instance : {sack(0, {1, 2, 3}, {1, 2, 4}), sack(3, {2, 4, 8}, {1, 2, 4}),
                                   sack(5, {3, 9, 4}, {2, 4, 4}), sack(99, {5, 0, 1}, {1, 2, 4})}) {
    const auto plain = [&](const Answer& answer) -> std::optional<double> {
      auto room = static_cast<double>(instance[1].integer());
      double value = 0;
      for (std::size_t i = 0; i < 3; ++i) {
        const double fraction = answer.reals()[i];
        value += fraction * static_cast<double>(instance.column(2)[i]);
        room -= fraction * static_cast<double>(instance.column(3)[i]);
        if (fraction < 0 || fraction > 1 || room < 0) return std::nullopt;
      }
      return value;
    };
    expect_only_the_best_accepted("fractional_knapsack", instance, answers, plain);
  }
}

TEST(EveryAnswer, Scheduling) {
  const Integers all_jobs = {0, 1, 2, 3};
  for (const Instance& instance :
       {jobs({1, 2, 3, 4}, {2, 4, 6, 8}), jobs({3, 1, 0, 2}, {5, 2, 1, 4})}) {
    const auto plain = [&](const Answer& answer) -> std::optional<double> {
      if (!std::ranges::is_permutation(answer.integers(), all_jobs)) return std::nullopt;
      std::int64_t time = 0;
      std::int64_t cost = 0;
      for (const std::int64_t job : answer.integers()) {
        time += instance.column(2)[job];
        cost += instance.column(1)[job] * time;
      }
      return cost;
    };
    expect_only_the_best_accepted("scheduling", instance, all_lists(all_jobs, 4), plain);
  }
}

TEST(OwnAnswer, IsAcceptedOverTheWholeRangeOfNumbers) {
  Random random(1);
  for (const BuiltInProblem& problem : built_in_problems()) {
    for (const std::int64_t n : {1, 2, 3, 7, 40, 200}) {
      for (const std::int64_t most : Integers{0, 2, 1000, 1'000'000'000'000}) {
        const Instance instance = random_instance(problem, n, most, random);
        EXPECT_EQ(judged(problem.id, instance, problem.solve(instance)), "") << problem.id;
      }
    }
  }
}

}  // namespace
}  // namespace algograde
