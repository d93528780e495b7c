#pragma once

#include <string>
#include <vector>

#include "harness/problem/model/type.hpp"
#include "harness/problem/spec/yaml.hpp"

namespace algograde {

/// From a `layout` key. In the layout of a type that is no record, `own_name` stands for the value.
std::vector<LayoutLine> read_layout(const Yaml& node, const Type& type,
                                    const std::string& own_name);

/// Single words and numbers share one line. Otherwise each field of an answer has a line. An input
/// has its numbers first, and then each list on a line, or side by side where several have one
/// length.
std::vector<LayoutLine> usual_layout(const Type& record, bool is_answer);

}  // namespace algograde
