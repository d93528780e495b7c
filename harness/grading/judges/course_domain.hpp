#pragma once

#include <string>

#include "harness/cases/domain.hpp"
#include "harness/problem/spec/spec.hpp"

namespace algograde {

/// The inputs that a spec allows, with its generator and its validity rule, which are built when
/// first needed.
Domain domain_of(const Spec& spec);

/// Throws InputError, naming `source`, if the spec's validity rule refuses an input that a user
/// gave.
void require_valid(const Domain& domain, const Instance& input, const std::string& source);

}  // namespace algograde
