#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/problem/model/shape.hpp"

namespace algograde {

/// What an instructor's generator is asked for.
struct GeneratorRequest {
  std::int64_t size = 0;
  std::int64_t seed = 0;  ///< below 2^31, so that it fits an int
  std::string kind;
};

/// The inputs that a problem allows, as far as the grader can tell. Safe to share between threads.
struct Domain {
  explicit Domain(const InstanceShape& inputs) : shape(inputs), one(inputs.one()) {}

  InstanceShape shape;
  InstanceShape one;  ///< of one instance, where an input holds several

  /// The instructor's validity rule, if any: why it refuses one instance that keeps the limits.
  std::function<std::optional<std::string>(const Instance&)> rule;
  /// If set, it makes of a drawn instance one that the rule allows.
  std::function<Instance(const Instance&)> mend;
  /// The instructor's generator, if any: a valid instance for each request.
  std::function<Items(const std::vector<GeneratorRequest>&)> generator;
  Words generator_kinds;
  /// Whether all that keeps the limits and the rule is allowed. Not where a spec has only fixed or
  /// generated cases and no rule: they may have a property that nothing in the spec states.
  bool is_fully_known = true;

  /// Why the rule refuses an input that keeps the limits.
  std::optional<std::string> refusal_of(const Instance& input) const;
  /// By the limits and the rule.
  bool allows(const Instance& input) const;
};

}  // namespace algograde
