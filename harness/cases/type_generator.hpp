#pragma once

#include <rapidcheck/Gen.h>

#include <optional>
#include <vector>

#include "harness/base/support/random.hpp"
#include "harness/cases/domain.hpp"
#include "harness/problem/spec/recipe.hpp"

namespace algograde {

/// Instances after a recipe, from a generator that is built of those of the instance's parts. It
/// gives nothing where several tries found none that the domain allows, and has no shrinks yet.
/// Both arguments must outlive it.
///
/// With a `stream`, all numbers come from that, one part after another, and not from RapidCheck's
/// source. Exams need this: a seed must keep giving the papers that it gave in the first release.
rc::Gen<std::optional<Instance>> instance_generator(const Domain& domain, const Recipe& recipe,
                                                    Random* stream = nullptr);

/// One instance from that generator, or from the instructor's for a recipe that asks for it.
std::optional<Instance> draw_instance(const Domain& domain, const Recipe& recipe, Random& stream);

/// What to ask the instructor's generator for the instances of one input.
std::vector<GeneratorRequest> draw_requests(const InstanceShape& shape, const Recipe& recipe,
                                            std::size_t turn, Random& random);

}  // namespace algograde
