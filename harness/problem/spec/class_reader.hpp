#pragma once

#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// Reads `class`. An instance is then the constructor's fields and a list of calls, and an answer
/// the list of their results. Both lists are of choices, whose alternatives are the methods and
/// then kSwitchObject; a result may also be one of the exceptions.
void read_class(const Yaml& node, Spec& spec);

/// Each exception must have a type in each language that the spec accepts.
void require_exception_types(const Spec& spec);

}  // namespace algograde
