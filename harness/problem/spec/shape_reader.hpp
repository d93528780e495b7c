#pragma once

#include "harness/problem/model/comparison.hpp"
#include "harness/problem/model/shape.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// From a spec's `instance`, `instances`, `layout` and `graph`.
InstanceShape read_instance_shape(const Yaml& spec, Words& warnings);

/// From a spec's `answer`. Where an input holds several instances, it is a list of their answers.
Type read_answer_type(const Yaml& answer, const InstanceShape& shape, Words& warnings);

Tolerance read_tolerance(const Yaml& node);

}  // namespace algograde
