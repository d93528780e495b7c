#pragma once

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// A small instance with one right answer.
struct Example {
  Instance instance;
  Answer answer;
};

/// The statement in Markdown, followed by what the spec itself says: the function, the text layout,
/// limits, an example and the groups, of which the hidden ones are only a sum of points.
std::string statement_of(const Spec& spec, const std::vector<const Example*>& examples = {});

}  // namespace algograde
