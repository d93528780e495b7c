#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "harness/problem/model/answer.hpp"
#include "harness/problem/model/data.hpp"

namespace algograde {

/// Why an answer is illegal, in a form that serves both the sentence and the picture.
struct BrokenRule {
  std::string reason;
  std::vector<std::size_t> culprits;  ///< the rows of the instance that are to blame
};

/// Makes a `BuiltInProblem::why_illegal` of a function that finds the first broken rule.
template <std::optional<BrokenRule> (*Find)(const Instance&, const Answer&, const IndexBase&)>
std::optional<std::string> reason_from(const Instance& instance, const Answer& answer,
                                       const IndexBase& base) {
  std::optional<BrokenRule> rule = Find(instance, answer, base);
  if (!rule) return std::nullopt;
  return std::move(rule->reason);
}

}  // namespace algograde
