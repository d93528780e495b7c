#pragma once

#include "harness/problem/model/shape.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// The power of the size in a bound such as `n log n`, `n^3`, `n m` or `(n + m) log n`. Logarithms
/// do not count, nor do numbers of the instance that stay as they are when it grows.
double exponent_of(const Yaml& bound, const InstanceShape& shape);

}  // namespace algograde
