#pragma once

#include <utility>

#include "harness/problem/model/answer_shape.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// No field may pass this, so that the sum of two never overflows.
constexpr std::int64_t kLargestNumber = 4'000'000'000'000'000'000;
constexpr std::int64_t kLongestColumn = 2'000'000;

/// From a spec's `instance`, `layout` and `graph`.
InstanceShape read_instance_shape(const Yaml& spec);

/// From a spec's `answer`.
AnswerShape read_answer_shape(const Yaml& answer, const InstanceShape& shape);

/// The field called `name`; a complaint points at `node`.
std::size_t read_field_name(const Yaml& node, std::string_view name, const InstanceShape& shape);

/// Two different columns of numbers with the same length, from `[first, second]`.
std::pair<std::size_t, std::size_t> read_column_pair(const Yaml& node, const InstanceShape& shape);

bool is_identifier(std::string_view name);

}  // namespace algograde
